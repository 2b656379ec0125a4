// The server as integrations use it. It is a bundle of its own, which they load once they serve.

export { intercept } from './intercept.ts';
export { listenOnLoopback } from './listen.ts';
export { Service } from './service.ts';
