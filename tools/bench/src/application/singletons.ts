import { counts } from '../services.js';

/** What a request service asks of its singleton. Each method adds 1. */
export interface Singleton {
  read(n: number): number;
  check(n: number): number;
  write(n: number): number;
}

/** A class of singletons. Each holds three others, but for the one at the bottom of the graph. */
export type SingletonClass = new (first?: Singleton, second?: Singleton, third?: Singleton) => Singleton;

class Holder {
  constructor(
    readonly first?: Singleton,
    readonly second?: Singleton,
    readonly third?: Singleton,
  ) {
    counts.singletons++;
  }
}

/** A dozen shapes. No method is shared, since V8 learns about each function apart, as it would in an application. */
// biome-ignore format: a table, one member on each line
export const singletonClasses = {
  database: class Database extends Holder {
    connections = 1;
    read(n: number): number { return n + this.connections; }
    check(n: number): number { return n + this.connections; }
    write(n: number): number { return n + this.connections; }
  },
  cache: class Cache extends Holder {
    #hits = 1;
    read(n: number): number { return n + this.#hits; }
    check(n: number): number { return n + this.#hits; }
    write(n: number): number { return n + this.#hits; }
  },
  logger: class Logger extends Holder {
    level = 1;
    prefix = 'app';
    read(n: number): number { return n + this.level; }
    check(n: number): number { return n + this.level; }
    write(n: number): number { return n + this.level; }
  },
  mailer: class Mailer extends Holder {
    options = { retries: 1 };
    read(n: number): number { return n + this.options.retries; }
    check(n: number): number { return n + this.options.retries; }
    write(n: number): number { return n + this.options.retries; }
  },
  queue: class Queue extends Holder {
    jobs = ['first'];
    read(n: number): number { return n + this.jobs.length; }
    check(n: number): number { return n + this.jobs.length; }
    write(n: number): number { return n + this.jobs.length; }
  },
  search: class Search extends Holder {
    index = new Map([['key', 1]]);
    read(n: number): number { return n + this.index.size; }
    check(n: number): number { return n + this.index.size; }
    write(n: number): number { return n + this.index.size; }
  },
  flags: class Flags extends Holder {
    enabled = new Set(['key']);
    read(n: number): number { return n + this.enabled.size; }
    check(n: number): number { return n + this.enabled.size; }
    write(n: number): number { return n + this.enabled.size; }
  },
  clock: class Clock extends Holder {
    #started = 1;
    get now(): number { return this.#started; }
    read(n: number): number { return n + this.now; }
    check(n: number): number { return n + this.now; }
    write(n: number): number { return n + this.now; }
  },
  storage: class Storage extends Holder {
    bucket = 'files';
    region = 'eu';
    copies = 1;
    read(n: number): number { return n + this.copies; }
    check(n: number): number { return n + this.copies; }
    write(n: number): number { return n + this.copies; }
  },
  payments: class Payments extends Holder {
    live = false;
    fee = 1;
    read(n: number): number { return n + this.fee; }
    check(n: number): number { return n + this.fee; }
    write(n: number): number { return n + this.fee; }
  },
  metrics: class Metrics extends Holder {
    buckets = new Uint8Array(1);
    read(n: number): number { return n + this.buckets.length; }
    check(n: number): number { return n + this.buckets.length; }
    write(n: number): number { return n + this.buckets.length; }
  },
  templates: class Templates extends Holder {
    escape = (text: string): string => text;
    version = 1;
    read(n: number): number { return n + this.version; }
    check(n: number): number { return n + this.version; }
    write(n: number): number { return n + this.version; }
  },
} satisfies Record<string, SingletonClass>;

/** The name of a class, and of the topmost singleton of that class. */
export type SingletonName = keyof typeof singletonClasses;
