export interface Client {
  /** The project's config, from the folder that the client opens. */
  file: string;
  /** Where in it the servers are. */
  key: string;
  /** What shows that a project uses this client. */
  signs: string[];
  /** What its entries have besides a command and arguments. */
  fields?: Record<string, string>;
  /** What it replaces, in arguments, by the project's folder. */
  folderVariable?: string;
  /** The environment variable in which it tells a server the project's folder. */
  folderInEnvironment?: string;
  /** What the user has to know afterwards. */
  hint?: string;
}

const WORKSPACE_FOLDER = '${workspaceFolder}';

export const CLIENTS: Record<string, Client> = {
  claude: {
    file: '.mcp.json',
    key: 'mcpServers',
    signs: ['.mcp.json', '.claude', 'CLAUDE.md'],
    fields: { type: 'stdio' },
    // It is set for the server alone, so `${CLAUDE_PROJECT_DIR}` in the config would not expand.
    folderInEnvironment: 'CLAUDE_PROJECT_DIR',
  },
  cursor: {
    file: '.cursor/mcp.json',
    key: 'mcpServers',
    signs: ['.cursor'],
    fields: { type: 'stdio' },
    folderVariable: WORKSPACE_FOLDER,
  },
  vscode: {
    file: '.vscode/mcp.json',
    key: 'servers',
    signs: ['.vscode'],
    fields: { type: 'stdio', cwd: WORKSPACE_FOLDER },
    folderVariable: WORKSPACE_FOLDER,
  },
  // These two have a `cwd`, but no variable for the project to put in it.
  gemini: { file: '.gemini/settings.json', key: 'mcpServers', signs: ['.gemini', 'GEMINI.md'] },
  codex: {
    file: '.codex/config.toml',
    key: 'mcp_servers',
    signs: ['.codex'],
    hint: 'Codex reads this file once you have marked the project as trusted.',
  },
};
