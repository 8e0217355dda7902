// Next's `after` fires at a disconnect too, and does not say whether the handler is still running. The promise of its
// server's request listener does, so this file wraps that listener.
import type { AsyncLocalStorage } from 'node:async_hooks';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { hasSentAll } from '../transport/has-sent-all.js';

/** A request as Node's server sees it. */
export interface TrackedRequest {
  readonly response: ServerResponse;
  /** What the listener returned. Next's promise settles after the route handler or server action has. */
  listenerResult: unknown;
  /** Not `writableFinished`, which also turns true when Next ends a response whose client has left. */
  isSent: boolean;
}

type Listener = (this: Server, request: IncomingMessage, response: ServerResponse) => unknown;

/** Follows each request from now on. There is no server to follow in the edge runtime, or outside Next.js. */
export function watchServers(): AsyncLocalStorage<TrackedRequest> | undefined {
  // Next replaces this expression when it bundles, and so drops the rest from an edge bundle.
  if (process.env.NEXT_RUNTIME !== 'nodejs') return undefined;
  const storage = new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)<TrackedRequest>();
  const seen = new WeakSet<Server>();
  // Node publishes this just before it emits 'request'.
  process.getBuiltinModule('node:diagnostics_channel').subscribe('http.server.request.start', (message) => {
    const { server } = message as { server: Server };
    if (!seen.has(server)) wrapListener(server, storage);
    seen.add(server);
  });
  return storage;
}

function wrapListener(server: Server, storage: AsyncLocalStorage<TrackedRequest>): void {
  const [listener, ...others] = server.rawListeners('request') as Listener[];
  // With several listeners, or one from `once`, the server is not Next's own.
  if (!listener || others.length > 0 || 'listener' in listener) return;
  const wrapper: Listener = function (request, response) {
    const tracked: TrackedRequest = { response, listenerResult: undefined, isSent: false };
    const { socket } = request;
    // Before Node's own listener, which may close the socket.
    response.prependOnceListener('finish', () => (tracked.isSent = hasSentAll(socket)));
    tracked.listenerResult = storage.run(tracked, () => listener.call(this, request, response));
    return tracked.listenerResult;
  };
  // By this property, `off` and `listeners` find the original.
  server.off('request', listener).on('request', Object.assign(wrapper, { listener }));
}
