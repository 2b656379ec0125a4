import type { Command, Flag } from './command.ts';

const root: Flag = { type: 'string', takes: 'folder', help: 'The app that stamps are relative to' };

export const COMMANDS: Record<string, Command> = {
  init: {
    summary: "Add locstamp to this project's config",
    flags: {
      root,
      yes: { type: 'boolean', short: 'y', help: 'Apply the change without asking' },
      project: {
        type: 'string',
        takes: 'name',
        help: 'The project, in an Angular workspace of several',
      },
      mcp: {
        type: 'string',
        multiple: true,
        takes: 'client',
        help: 'Also write the MCP config of claude, codex, cursor, gemini or vscode',
      },
      'dry-run': { type: 'boolean', help: 'Show the change and stop' },
    },
    load: () => import('./init/init.ts'),
  },
  doctor: {
    summary: "Say why stamps or the editor don't work",
    flags: { root },
    load: () => import('./doctor.ts'),
  },
  scan: {
    summary: 'List every tag and component, with no build',
    usage: '[paths…]',
    flags: {
      root,
      json: { type: 'boolean', help: 'Print the manifest as JSON' },
      out: { type: 'string', short: 'o', takes: 'file', help: 'Write the manifest there' },
      strict: { type: 'boolean', help: 'Exit with 1 if a file cannot be read' },
    },
    load: () => import('./scan.ts'),
  },
  decode: {
    summary: 'Print the location of stamps in any format, IDs included',
    usage: '<value…>',
    flags: {
      root,
      manifest: { type: 'string', takes: 'file', help: 'Look IDs up here, not in the source' },
      json: { type: 'boolean', help: 'Print { file, line, column }' },
    },
    load: () => import('./decode.ts'),
  },
  mcp: {
    summary: 'Run the MCP server for coding agents, on standard input and output',
    flags: {
      root: { ...root, help: 'The project, if not the working directory' },
      'claim-seconds': {
        type: 'string',
        takes: 'number',
        help: 'How long a claim on a note lasts if this process is killed; default 120',
      },
    },
    load: () => import('./mcp/mcp.ts'),
  },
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
      edit: { type: 'boolean', help: 'Let the page change source files' },
      editor: { type: 'string', takes: 'command', help: 'The editor to open files in' },
      attribute: { type: 'string', takes: 'name', help: "The stamps' attribute, if not data-loc" },
      workspace: { type: 'string', takes: 'folder', help: 'The folder that the routes may read' },
    },
    load: () => import('./serve.ts'),
  },
};
