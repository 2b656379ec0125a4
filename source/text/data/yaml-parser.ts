// A bundle of its own, since few apps have YAML.

export { EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from 'js-yaml5';
