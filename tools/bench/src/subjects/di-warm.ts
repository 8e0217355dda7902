import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { provide, resolve, runInScope, runInScopeSync } from '@di/core';

class Counter {
  #count = 1;
  peek(): number {
    return this.#count;
  }
}

class Clock {
  started = 1;
  get now(): number {
    return this.started;
  }
}

class Stopwatch extends Clock {
  laps: number[] = [];
  elapsed(): number {
    return this.now + this.laps.length;
  }
}

class Lock {
  holders = 0;
  acquire = (): number => this.holders + 1;
  [Symbol.dispose](): void {
    this.holders = 0;
  }
}

/** Gives a use for each of a dozen differently shaped services. Each use returns 1. */
function dozen(scope: string): (() => number)[] {
  const service = <T extends object>(factory: () => T, use: (service: T) => number, kind?: string): (() => number) => {
    const handle = provide<object>(factory, { scope, kind } as { scope: string }) as T;
    return () => use(handle) * use(resolve(handle));
  };
  // biome-ignore format: a table, one service on each line
  return [
    service(() => new Counter(), (counter) => counter.peek()),
    service(() => new Clock(), (clock) => clock.now),
    service(() => new Stopwatch(), (stopwatch) => stopwatch.elapsed()),
    service(() => new Lock(), (lock) => lock.acquire()),
    service(() => new Map([['key', 1]]), (map) => map.get('key') ?? 0),
    service(() => new Set(['key']), (set) => Number(set.has('key'))),
    service(() => new Date(1), (date) => date.getTime()),
    service(() => new EventEmitter().on('tick', () => {}), (emitter) => emitter.listenerCount('tick')),
    service(() => Object.freeze({ host: 'localhost', retries: 1 }), (config) => config.retries),
    service(() => ({ level: 1, log() { return this.level; } }), (logger) => logger.log()),
    service(() => ['first', 'second'], (list) => list.indexOf('second'), 'array'),
    service(() => (n: number) => n, (identity) => identity(1), 'function'),
  ];
}

/** Sends a dozen shapes through the traps and scopes, so that V8 cannot specialise them for the one that is timed. */
export async function warm(): Promise<void> {
  const uses = [...dozen('singleton'), ...dozen('request')];
  const useAll = (): void => {
    for (let turn = 0; turn < 5; turn++) for (const use of uses) assert.equal(use(), 1);
  };
  for (let request = 0; request < 100; request++) {
    runInScopeSync('request', useAll);
    await runInScope('request', useAll);
  }
}
