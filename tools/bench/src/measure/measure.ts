import type { Subject } from '../subject.js';

/** What the process of one case is asked to do. */
export interface Task {
  /** The subject's name. */
  subject: string;
  /** How many providers, scopes or files, in the rows that have such a number. */
  size: number;
  databaseUrl?: string | undefined;
}

/** Work that is set up, and can be repeated. */
export interface Prepared {
  /** Throws unless just the work of `done` operations was done, and releases what the set-up opened. */
  finish(done: number): Promise<void>;
}

/** Work that a process repeats and times by itself. */
export interface Loop extends Prepared {
  /** Does `count` operations, checks their results, and gives the time in ms. */
  run(count: number): Promise<number>;
}

/** A server on loopback. An operation is one `GET /`, which the load generator sends and times. */
export interface Server extends Prepared {
  port: number;
  /** The body that each response must have. */
  body: string;
}

/** Work whose cases take turns. */
export interface TimedMeasure<Kind extends string, Work extends Prepared> {
  kind: Kind;
  /** How many operations each case does before any is timed. */
  warmUp: number;
  /** How many requests one operation makes, if more than one. The figure is the time for one of them. */
  items?: number;
  prepare(subject: Subject, task: Task): Promise<Work>;
}

/** Work that is timed in its own process, in ns. */
export type LoopMeasure = TimedMeasure<'loop', Loop>;

/** Work that is counted in requests a second. */
export type ServerMeasure = TimedMeasure<'server', Server>;

/** A figure that cannot be cut into slices. Each round reads it once, in a new process. */
export interface ReadingMeasure {
  kind: 'reading';
  unit: 'ns' | 'bytes';
  read(subject: Subject, task: Task): Promise<number>;
}

/** How a row does its work with a subject. Each kind throws unless the work and its result are right. */
export type Measure = LoopMeasure | ServerMeasure | ReadingMeasure;
