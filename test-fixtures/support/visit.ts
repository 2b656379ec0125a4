import type { Browser, Page } from 'playwright-core';
import type { Project } from './app.ts';
import { closePage } from './close-page.ts';
import { recordConsole } from './console.ts';
import { recordNetwork, type Network } from './network.ts';
import { startServer, type Server } from './server.ts';
import { stubEditor, type StubEditor } from './stub-editor.ts';

export interface Visit {
  page: Page;
  server: Server;
  /** What the server launches in place of an editor. */
  editor: StubEditor;
  messages(): string[];
  network: Network;
  close(): Promise<void>;
}

/** Starts one of the app's servers and opens its page. */
export async function visit(browser: Browser, project: Project, command = project.app.dev) {
  const page = await browser.newPage();
  const editor = stubEditor();
  const server = await startServer(command, project.cwd, { LAUNCH_EDITOR: editor.command });
  const close = () => closePage(page).finally(server.stop);
  const messages = recordConsole(page);
  const network = recordNetwork(page);
  try {
    // A server-rendered page is complete before it hydrates, and only a quiet network tells.
    await page.goto(server.origin + project.app.url, { waitUntil: 'networkidle', timeout: 90_000 });
  } catch (cause) {
    await close();
    throw new Error(`The page didn't load. The server printed:\n${server.output()}`, { cause });
  }
  return { page, server, editor, messages, network, close } satisfies Visit;
}

/** Gives `use` a visit, and ends it afterwards. */
export async function during<T>(opening: Promise<Visit>, use: (visit: Visit) => Promise<T>) {
  const opened = await opening;
  return explained(opened, use(opened)).finally(opened.close);
}

/** Adds the server's output to a failure, since a page that stays as it was doesn't say why. */
export function explained<T>({ server }: Visit, check: Promise<T>): Promise<T> {
  return check.catch((cause) => {
    throw new Error(`The check failed. The server printed:\n${server.output()}`, { cause });
  });
}
