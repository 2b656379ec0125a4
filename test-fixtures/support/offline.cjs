// Preloaded into Next, whose dev server asks about newer versions and has no switch to stop that.
const realFetch = globalThis.fetch;

globalThis.fetch = async (input, init) => {
  const { hostname } = new URL(input instanceof Request ? input.url : input);
  if (['', '127.0.0.1', 'localhost'].includes(hostname)) return realFetch(input, init);
  throw new TypeError(`The tests run offline, so ${hostname} is out of reach.`);
};
