import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { currentScope, provide, supply, token } from '@di/core';
import { expect, onTestFinished } from 'vitest';

/** Gives a wrong close, which takes a timer or two, the chance to happen. Load can only make this more lenient. */
export const pause = () => sleep(40);
export const aborted = (signal = currentScope().signal) => signal.aborted || once(signal, 'abort');

export function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

export const nameIn = ({ url }) => new URL(url, 'http://localhost').searchParams.get('name');

/** A request service for the user in the URL. `log` has what it noted, and its disposal, in order. */
export function sessions() {
  const log = [];
  const user = token('user', { scope: 'request' });
  const session = provide(
    () => {
      const { name } = user;
      return { name, note: (event) => log.push(`${name} ${event}`) };
    },
    { scope: 'request', dispose: (instance, { ok }) => pause().then(() => instance.note(ok ? 'ok' : 'failed')) },
  );
  const setup = (request) => {
    supply(user, { name: nameIn(request.req ?? request) });
    session.name;
  };
  // With a grace period that outlasts the test, a scope that closes only thanks to it fails.
  const options = { setup, graceMs: 600_000, onError: (error) => log.push(error) };
  return { user, session, options, log, expectLog: (...events) => expect.poll(() => log).toEqual(events) };
}

/** Listens on loopback until the test ends, and gives the host and port. */
export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `127.0.0.1:${server.address().port}`;
}
