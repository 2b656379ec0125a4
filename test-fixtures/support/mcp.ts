import { Client } from '@modelcontextprotocol/client';
import {
  StdioClientTransport,
  type StdioServerParameters,
} from '@modelcontextprotocol/client/stdio';
import { commandIn } from './command.ts';

export interface Agent {
  client: Client;
  pid: number;
  /** The tool's typed result, or `{ error }`. */
  use(tool: string, input?: Record<string, unknown>): Promise<any>;
}

/** A real MCP client, on the `locstamp mcp` that is installed in `project`. */
export function connectAgent(project: string, cwd = project, flags: string[] = []): Promise<Agent> {
  const [command = '', ...args] = [...commandIn(project), 'mcp', ...flags];
  return connectTo({ command, args, cwd });
}

/** A real MCP client, on any command. */
export async function connectTo({ env, ...server }: StdioServerParameters): Promise<Agent> {
  const transport = new StdioClientTransport({
    ...server,
    env: { ...env, LOCSTAMP_HOME: process.env.LOCSTAMP_HOME! },
  });
  const client = new Client({ name: 'test', version: '0' });
  await client.connect(transport);
  async function use(name: string, input = {}) {
    const { isError, content, structuredContent } = await client.callTool({
      name,
      arguments: input,
    });
    return isError ? { error: (content[0] as any).text } : structuredContent;
  }
  return { client, pid: transport.pid!, use };
}
