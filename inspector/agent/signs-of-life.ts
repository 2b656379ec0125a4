// A page cannot ask whether a server is back without an error in its console when it isn't. So it
// watches for others to get through.

/** What the clients of webpack's and Rspack's dev servers post to the window once they connect. */
const HOST_IS_BACK = /^webpack(?:Ok|StillOk|Warnings|Errors)$/;

export function pause(seconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, seconds * 1000));
}

/** Resolves once the server of `route` seems to be up, `seconds` have passed or `signal` aborts. */
export function signOfLife(
  route: URL,
  seconds: number | undefined,
  signal: AbortSignal,
): Promise<void> {
  const since = performance.now();
  const gotThrough = ({
    name,
    startTime,
    responseStatus,
    responseStart,
  }: PerformanceResourceTiming) =>
    startTime > since &&
    name.startsWith(`${route.origin}/`) &&
    // Safari has no status.
    (responseStatus ? responseStatus < 400 : responseStart > 0);

  return new Promise((resolve) => {
    if (signal.aborted) return resolve();
    const listening = new AbortController();
    const loads = new PerformanceObserver((list) => {
      if ((list.getEntries() as PerformanceResourceTiming[]).some(gotThrough)) done();
    });
    function done(): void {
      listening.abort();
      loads.disconnect();
      resolve();
    }
    const onMessage = ({ source, data }: MessageEvent<{ type?: unknown } | null>) =>
      source === window && HOST_IS_BACK.test(String(data?.type)) && done();

    const options = { signal: listening.signal };
    loads.observe({ type: 'resource' });
    addEventListener('message', onMessage, options);
    addEventListener('pageshow', ({ persisted }) => persisted && done(), options);
    signal.addEventListener('abort', done, options);
    if (seconds) void pause(seconds).then(done);
  });
}
