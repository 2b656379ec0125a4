import { distFile } from '../../dev-server/client-script.ts';

/** The request for a module that `overlay-loader` writes, and that no rule of the user's touches. */
export function overlayRequest(
  options: { settings: string } | { server: string; app: string },
): string {
  return `!!${distFile('overlay-loader.cjs')}?${new URLSearchParams(options)}!${distFile('client.global.js')}`;
}
