/**
 * What the types say of a plugin. It fits every version of a bundler, where the bundler's own type
 * would clash as soon as a workspace holds two versions.
 */
export interface HostPlugin {
  name: string;
}
