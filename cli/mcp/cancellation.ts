// A cancel and a result can cross on the wire. The client then drops the result, while the SDK has
// forgotten the request and aborts nothing. So each call's signal stays in reach a little longer.

import type { RequestId, Transport } from '@modelcontextprotocol/server';

/** Some clients also cancel calls that they have long had the result of, which must undo nothing. */
const CROSSING_MILLISECONDS = 5000;

/** By request ID. A process has one client. */
const calls = new Map<unknown, AbortController>();

export interface Call {
  signal: AbortSignal;
  abort(): void;
  end(): void;
}

/** @param fromSdk Aborts on a cancel during the call, and when the client closes its end. */
export function beginCall(id: RequestId, fromSdk: AbortSignal): Call {
  const controller = new AbortController();
  const abort = () => controller.abort();
  const forget = () => calls.get(id) === controller && calls.delete(id);
  calls.set(id, controller);
  if (fromSdk.aborted) abort();
  else fromSdk.addEventListener('abort', abort);
  return {
    signal: controller.signal,
    abort,
    end() {
      fromSdk.removeEventListener('abort', abort);
      setTimeout(forget, CROSSING_MILLISECONDS).unref();
    },
  };
}

/** For a transport that the SDK already listens to. */
export function hearLateCancels(transport: Transport): void {
  const deliver = transport.onmessage;
  transport.onmessage = (message, extra) => {
    if ('method' in message && message.method === 'notifications/cancelled')
      calls.get(message.params?.requestId)?.abort();
    deliver?.(message, extra);
  };
}
