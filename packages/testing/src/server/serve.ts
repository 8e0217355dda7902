import { type Container, currentContainer } from '@di/core';
import { isObject } from '@di/helpers';
import { check } from '../checks.js';
import { core } from '../core.js';
import { arrivalOf } from './arrivals.js';
import { bindEvents, bindWebSocket, type Emitter } from './bind-events.js';
import { HEADER, openSandboxWithId } from './headers.js';

const CLOSED = `The ${HEADER} header of this request names a sandbox that has closed, or one of another process. Call sandboxHeaders() in the test that sends the request, and await the response there.`;

/**
 * Makes a Node server that many tests share, as from `beforeAll`, serve each request and upgrade in the running test's
 * innermost sandbox. Concurrent tests send `sandboxHeaders()`. With no sandbox open, the server works as before.
 *
 * @example
 * beforeAll(() => {
 *   server = app.listen(0);
 *   serveFromSandboxes(server);
 * });
 */
export function serveFromSandboxes(server: {
  emit(event: string, ...args: unknown[]): boolean;
  address(): unknown;
}): void {
  checkServer(server);
  const served = core.featureState('servers of sandboxes', () => new WeakSet<object>());
  if (served.has(server)) return;
  served.add(server);

  const emit = server.emit as Emitter['emit'];
  server.emit = function (this: unknown, event, ...args) {
    const serve = (): boolean => emit.call(this, event, ...args);
    const arrival = arrivalOf(event, args);
    const sandbox = arrival && sandboxFor(arrival.headers[HEADER]);
    if (arrival === undefined || sandbox === undefined) return serve();
    if (typeof sandbox === 'string') {
      arrival.refuse(sandbox);
      return true;
    }
    for (const emitter of arrival.emitters) bindEvents(emitter, sandbox);
    if (arrival.upgraded) bindWebSocket(arrival.upgraded, sandbox);
    return sandbox.run(serve);
  };
}

/** The sandbox for a request that has this header, or the reason to refuse the request, or nothing if no test is running. */
function sandboxFor(header: string | string[] | undefined): Container | string | undefined {
  // If the test has called `openSandbox` since it took the header, that sandbox has taken the place of the named one.
  if (header !== undefined) return openSandboxWithId(String(header))?.run(currentContainer) ?? CLOSED;
  const running = core.innermostSandboxes();
  if (running.length < 2) return running[0];
  return `This request could belong to any of ${running.length} tests that are running. Say which: fetch(url, { headers: sandboxHeaders() }).`;
}

/** An Express or Koa app emits events too, but never a request. Of Node's servers, only those for HTTP have `setTimeout`. */
function checkServer(server: unknown): void {
  const has = (method: string): boolean => typeof Reflect.get(server as object, method) === 'function';
  if (isObject(server) && ['emit', 'address', 'setTimeout'].every(has)) return;
  throw check.badArgument(
    'The argument of serveFromSandboxes()',
    'a server of node:http, node:https or node:http2',
    server,
    ' Pass what app.listen() returns in Express or Koa, or app.server in Fastify.',
  );
}
