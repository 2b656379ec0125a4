export { decode } from './decode.ts';
export { encode, type EncodeOptions } from './encode.ts';
export { findElements, type FindOptions, type Query } from './find-elements.ts';
export { locate, type LocateOptions } from './locate.ts';
export type { Format, Location } from './location.ts';
