import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { currentScope, provide } from '@di/core';
import { expect, onTestFinished, vi } from 'vitest';
import { listen } from './adapters.js';

/** Longer than any test may take, so that a scope which closes only thanks to the grace period fails its test. */
export const NEVER_MS = 600_000;

export const turn = () => new Promise((resolve) => setImmediate(resolve));
export const until = (check) => vi.waitFor(check, { interval: 2, timeout: 10_000 });
export const aborted = (signal = currentScope().signal) => signal.aborted || once(signal, 'abort');

/** Gives a wrong close, which takes a timer or two, the chance to happen. Load can only make this more lenient. */
export const pause = () => new Promise((resolve) => setTimeout(resolve, 25));

export function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return Object.assign(opened, { open });
}

/** Calls back once two callers wait, both in the second one's context, as a batching loader or a pool does. */
export function batchOfTwo() {
  const waiting = [];
  return (callback) => {
    if (waiting.push(callback) === 2) for (const each of waiting.splice(0)) each();
  };
}

/** A request service that records its life. When the test ends, each instance must have been disposed exactly once. */
export function tracked(readUrl = () => undefined) {
  const built = [];
  const service = provide(
    () => {
      const instance = { url: readUrl(), outcomes: [] };
      built.push(instance);
      return instance;
    },
    { scope: 'request', dispose: (instance, outcome) => void instance.outcomes.push(outcome) },
  );
  const allDisposed = () => expect(built.map((each) => each.outcomes.length)).toEqual(built.map(() => 1));
  onTestFinished(() => until(allDisposed));
  return {
    service,
    built,
    /** Waits until `count` instances have been built and disposed, and gives their outcomes. */
    async outcomes(count = 1) {
      await until(() => {
        expect(built).toHaveLength(count);
        allDisposed();
      });
      return built.map((each) => each.outcomes[0]);
    },
    async expectStillOpen() {
      await pause();
      expect(built.map((each) => each.outcomes)).toEqual([[]]);
    },
  };
}

/** Serves on loopback until the test ends, and gives clients. */
export async function serve(server) {
  const { port, close } = await listen(server);
  onTestFinished(close);
  const open = (path, options) => httpRequest({ host: '127.0.0.1', port, path, agent: false, ...options });
  return {
    port,
    open,
    async get(path = '/', options = {}) {
      const [res] = await once(open(path, options).end(options.body), 'response');
      return { status: res.statusCode, headers: res.headers, body: await text(res) };
    },
    /** Writes raw bytes. What comes back gathers in `received`. */
    raw(bytes) {
      const socket = connect(port, '127.0.0.1').on('error', () => {});
      socket.received = '';
      socket.on('data', (chunk) => {
        socket.received += chunk;
      });
      socket.write(bytes);
      return socket;
    },
  };
}

export const GET = (path = '/') => `GET ${path} HTTP/1.1\r\nHost: localhost\r\n\r\n`;

/** Starts an adapter's app, in which every request builds the tracked service. `define` gets that service. */
export async function start(adapter, define) {
  const life = tracked(adapter.url);
  const app = define(life.service);
  const reported = [];
  const setup = (...args) => {
    life.service.url;
    return app.options?.setup?.(...args);
  };
  const options = { graceMs: NEVER_MS, onError: (error) => reported.push(error), ...app.options, setup };
  return { ...life, reported, ...(await serve(await adapter.create({ ...app, options }))) };
}
