type Handler = (...args: never[]) => unknown;

/** Another plugin's hook with `wrap` around it. A hook is a function, or an object that holds one. */
export function wrapHook<Hook extends Handler | { handler: Handler } | undefined>(
  hook: Hook,
  wrap: (handler: Extract<Hook, Handler>) => Extract<Hook, Handler>,
): Hook {
  if (typeof hook === 'function') return wrap(hook as Extract<Hook, Handler>);
  if (hook) hook.handler = wrap(hook.handler as Extract<Hook, Handler>);
  return hook;
}
