import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ServerState } from '../state.ts';

export interface Call {
  /** The body of a POST, or the query of a GET. */
  input: Record<string, unknown>;
  service: ServerState;
  request: IncomingMessage;
  response: ServerResponse;
}

export interface Route {
  method: 'GET' | 'POST';
  /** It writes files or reaches an agent, and so is for callers on this machine. */
  local?: boolean;
  /** It changes source files, and so needs `edit: true`. */
  writes?: boolean;
  /** Gives the JSON to answer with, or `undefined` when it has answered by itself. */
  handle(call: Call): unknown;
}

export type Routes = Record<string, Route>;
