import { McpServer } from '@modelcontextprotocol/server';
import { serveStdio, StdioServerTransport } from '@modelcontextprotocol/server/stdio';
import * as z from 'zod';
import { statusOf } from '../../dev-server/agents/notes.ts';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import { VERSION } from '../../shared-loc/version.ts';
import type { Invocation } from '../command.ts';
import { hearLateCancels } from './cancellation.ts';
import { addLiveTools } from './live-tools.ts';
import { NoteDesk } from './note-desk.ts';
import { addNoteTools } from './note-tools.ts';
import { addResolveTool } from './resolve-tool.ts';
import { addSearchTool } from './search-tool.ts';
import { Apps } from './servers.ts';
import { addTool } from './tool.ts';

const INSTRUCTIONS =
  "Links this project's source and its running page. In development each DOM element has a data-loc attribute, file:line:column. To find where words on the page are written, use search. The developer can leave notes on the page: wait_for_note gives each as it is written.";

export function run({ root, flags }: Invocation): undefined {
  const claimSeconds = Number(flags['claim-seconds'] ?? 120);
  if (!(claimSeconds >= 1 && claimSeconds <= 86_400))
    throw new LocstampError('BAD_OPTION', '--claim-seconds takes a number from 1 to 86400.');
  const apps = new Apps(root);
  const desk = new NoteDesk(apps, claimSeconds);
  const transport = new StdioServerTransport();
  const createServer = () => {
    const server = new McpServer(
      { name: 'locstamp', version: VERSION },
      { instructions: INSTRUCTIONS },
    );
    addStatusTool(server, apps, desk);
    addResolveTool(server, apps);
    addSearchTool(server, apps);
    addLiveTools(server, apps);
    addNoteTools(server, desk);
    return server;
  };
  serveStdio(createServer, { transport });
  hearLateCancels(transport);
  releaseAtExit(desk);
}

/** A client leaves by closing its end or by a signal. Nobody can answer under this agent's claims after that. */
function releaseAtExit(desk: NoteDesk): void {
  process.on('exit', () => desk.releaseAll());
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());
}

function addStatusTool(server: McpServer, apps: Apps, desk: NoteDesk): void {
  addTool(server, 'status', {
    description:
      'Tells which dev servers run for this project, whether a page is open, and how many notes wait.',
    input: {},
    output: {
      folder: z.string(),
      servers: z.array(
        z.object({
          app: z.string(),
          host: z.string(),
          pid: z.number(),
          pageOpen: z.boolean(),
          busy: z.boolean().describe('It answers late, so a page may be open all the same.'),
        }),
      ),
      notes: z.object({
        open: z.number(),
        claimed: z.number(),
        answered: z.number(),
        damaged: z.number(),
      }),
    },
    async run(_input, signal) {
      const live = await apps.servers(undefined, signal);
      const { filed, damaged } = desk.list();
      const notes = { open: 0, claimed: 0, answered: 0, damaged: damaged.length };
      for (const { note } of filed) notes[statusOf(note)]++;
      const servers = live.map(({ root, host, pid, pages, busy }) => ({
        app: apps.nameOf(root),
        host,
        pid,
        pageOpen: pages > 0,
        busy,
      }));
      return { folder: apps.folder, servers, notes };
    },
  });
}
