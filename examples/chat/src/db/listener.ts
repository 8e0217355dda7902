import { on } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { provide } from '@di/core';
import pg from 'pg';
import { log } from '../log.js';
import { connectionOptions, postgres } from './pool.js';

const RECONNECT_MS = 500;

/** Tells that there may be new messages. A notification carries none, so losing one loses no message. */
class Listener {
  /** Grows with each notification, and with each new connection, before which some may have been missed. */
  version = 0;
  #listening: Promise<boolean> | false = false;
  readonly #waiting = new Set<() => void>();
  readonly #stop = new AbortController();
  readonly #running = this.#run(this.#stop.signal);

  /** Resolves once `version` is past `seen`, `signal` aborts or `timeoutMs` has passed. */
  changed(seen: number, signal: AbortSignal, timeoutMs: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        signal.removeEventListener('abort', wake);
        this.#waiting.delete(wake);
        resolve();
      };
      const timer = setTimeout(wake, timeoutMs);
      signal.addEventListener('abort', wake);
      this.#waiting.add(wake);
      if (this.version > seen || signal.aborted) wake();
    });
  }

  /** Whether it is listening, once any attempt in progress has ended. */
  async check(): Promise<boolean> {
    return this.#listening;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#stop.abort();
    await this.#running;
  }

  async #run(signal: AbortSignal): Promise<void> {
    const options = connectionOptions('chat listener');
    while (!signal.aborted) {
      const client = new pg.Client(options).on('error', () => {});
      try {
        this.#listening = client
          .connect()
          .then(() => client.query('listen messages'))
          .then(() => true);
        await this.#listening;
        this.#announce();
        // The loop throws when the connection breaks.
        for await (const _ of on(client, 'notification', { signal })) this.#announce();
      } catch (error) {
        if (!signal.aborted) log.warn(`The listener will connect again: ${error}`);
      }
      this.#listening = false;
      await client.end();
      await sleep(RECONNECT_MS, undefined, { signal }).catch(() => {});
    }
  }

  #announce(): void {
    this.version++;
    for (const wake of this.#waiting) wake();
  }
}

/** The one LISTEN connection of this process. It listens from start-up, before any stream asks for it. */
export const listener: Listener = provide(() => new Listener(), {
  name: 'listener',
  uses: [postgres, log],
  eager: true,
  // Open streams wait on this instance, and compare its `version`.
  refresh: false,
  check: (instance) => instance.check(),
});
