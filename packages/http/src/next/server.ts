// Next's `after` fires at a disconnect too, and does not say whether the handler is still running. The promise of its
// server's request listener does, so this file wraps that listener.
import type { AsyncLocalStorage } from 'node:async_hooks';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { nodeRequestLabel } from '../life-cycle/label.js';
import { hasSentAll } from '../transport/has-sent-all.js';

/** A request as Node's server sees it. */
export interface TrackedRequest {
  readonly response: ServerResponse;
  /** The label of its scopes. It is taken on arrival, because Next changes the URL for a rewrite. */
  readonly label: string | undefined;
  /** What the listener returned. Next's promise settles after the route handler or server action has. */
  listenerResult: unknown;
  /**
   * Whether the whole response was sent. `writableFinished` is no guide: it also turns true after the client has left.
   */
  isSent: boolean;
}

type Listener = (this: Server, request: IncomingMessage, response: ServerResponse) => unknown;

/**
 * Tracks each request from now on, and returns the storage that has the current one. In the edge runtime and outside
 * Next.js there is no server to track, and it returns `undefined`.
 */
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
    const label = nodeRequestLabel(request);
    const tracked: TrackedRequest = { response, label, listenerResult: undefined, isSent: false };
    const { socket } = request;
    // The listener is prepended, because Node's own 'finish' listener may close the socket.
    response.prependOnceListener('finish', () => (tracked.isSent = hasSentAll(socket)));
    tracked.listenerResult = storage.run(tracked, () => listener.call(this, request, response));
    return tracked.listenerResult;
  };
  // The wrapper gets a `listener` property, by which the server's `off` and `listeners` still find the original.
  server.off('request', listener).on('request', Object.assign(wrapper, { listener }));
}
