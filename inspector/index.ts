export type { Adapter, Frame, Site } from './adapter.ts';
export type { InspectorOptions, SiteHint } from '../shared-loc/browser/protocol.ts';
export { inspect, type Inspection, type InspectOptions, type Link } from './inspect.ts';
export { mountInspector, type Inspector, type MountOptions } from './overlay/mount.ts';
export type { Selection } from './overlay/overlay-settings.ts';
export { locateText, type TextLocation } from './text/locate-text.ts';
