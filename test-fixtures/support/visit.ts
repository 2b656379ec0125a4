import type { Browser, Page } from 'playwright-core';
import type { Project } from './app.ts';
import { recordConsole } from './console.ts';
import { startServer, type Server } from './server.ts';

export interface Visit {
  page: Page;
  server: Server;
  messages(): string[];
  close(): Promise<void>;
}

/** Starts one of the app's servers and opens its page. */
export async function visit(browser: Browser, project: Project, command = project.app.dev) {
  const page = await browser.newPage();
  const server = await startServer(command, project.cwd);
  const close = () => page.close().finally(server.stop);
  const messages = recordConsole(page);
  try {
    // A server-rendered page is complete before it hydrates, and only a quiet network tells.
    await page.goto(server.origin + project.app.url, { waitUntil: 'networkidle', timeout: 90_000 });
  } catch (cause) {
    await close();
    throw new Error(`The page didn't load. The server printed:\n${server.output()}`, { cause });
  }
  return { page, server, messages, close } satisfies Visit;
}

/** Gives `use` a visit, and ends it afterwards. */
export async function during<T>(opening: Promise<Visit>, use: (visit: Visit) => Promise<T>) {
  const opened = await opening;
  return use(opened).finally(opened.close);
}
