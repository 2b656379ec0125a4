import type { Command, Flag } from './command.ts';

const root: Flag = { type: 'string', takes: 'folder', help: 'The app that stamps are relative to' };

export const COMMANDS: Record<string, Command> = {
  serve: {
    summary: 'Serve the routes and the overlay on this machine, for apps with a bare hook',
    flags: {
      root,
      port: {
        type: 'string',
        short: 'p',
        takes: 'number',
        help: 'Default 7357; 0 picks a free one',
      },
      origin: {
        type: 'string',
        multiple: true,
        takes: 'origin',
        help: "Your app's origin; can be repeated",
      },
      editor: { type: 'string', takes: 'command', help: 'The editor to open files in' },
      attribute: { type: 'string', takes: 'name', help: "The stamps' attribute, if not data-loc" },
      workspace: { type: 'string', takes: 'folder', help: 'The folder that the routes may read' },
    },
    load: () => import('./serve.ts'),
  },
};
