export type NextBundler = 'webpack' | 'turbopack';

/** What locstamp can't do on some version of Next. */
export interface NextLimit {
  /** Whether the stamps are off too, beside the overlay and the routes. */
  isOff: boolean;
  /** One line, with the remedy. */
  message: string;
}

/** A prerelease counts as the release that it leads to. */
export function isVersionFrom(version: string, major: number, minor = 0): boolean {
  const [hasMajor = 0, hasMinor = 0] = version.split('.').map(Number);
  return hasMajor > major || (hasMajor === major && hasMinor >= minor);
}

/** Gives nothing where everything works. */
export function nextLimit(version: string, bundler: NextBundler): NextLimit | undefined {
  if (bundler === 'webpack' && isVersionFrom(version, 11) && !isVersionFrom(version, 14)) {
    const message = `Next ${version} gets stamps, but no overlay. Update to Next 14 or later.`;
    return { isOff: false, message };
  }
  if (!isVersionFrom(version, 14))
    return off(`Next ${version} gets no stamps and no overlay. Update to Next 14 or later.`);
  // Before that, a rule with options must rename its modules, and takes no conditions.
  if (bundler === 'turbopack' && !isVersionFrom(version, 14, 2))
    return off(
      `Next ${version} gets no stamps and no overlay on Turbopack. Leave out --turbo, or update to Next 14.2 or later.`,
    );
  return undefined;
}

const off = (message: string): NextLimit => ({ isOff: true, message });
