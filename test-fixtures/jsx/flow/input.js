// @flow
type Props = {| name: ?string, +tags: $ReadOnlyArray<string> |};

export const Hello = (props: Props): React$Node => <p {...(props: any)}>{props.name}</p>;
