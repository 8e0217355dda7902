import type { FastifyInstance } from 'fastify';

/** One operation. It returns `n` plus what its services added, and the harness checks the sum of those results. */
export type Step = (n: number) => number | Promise<number>;

/** Defines `size` providers and builds them all. Each adds 1 to `total`, and all stay alive until `close`. */
export type BuildGraph = (size: number) => Promise<{ total: number; close(): Promise<void> }>;

/** One library's way to do each piece of work. It leaves out the work of the rows that it is not in. */
export interface Subject {
  /** Runs before the work is set up. */
  warm?(): Promise<void>;
  /** Builds `size` singletons, and gives a request: open a scope, ready the user, `handleRequest`, close. */
  application?(size: number): () => Promise<number>;
  /** Builds `size` singletons, and adds `GET /`, which answers `{ total }` from that same request. */
  applicationRoute?(app: FastifyInstance, size: number): void | Promise<void>;
  /** Adds `GET /`, which answers `{ total: controller.handle(0) }` from a chain of the request's own. */
  route?(app: FastifyInstance): void | Promise<void>;
  /** Connects to the database, and gives a step that adds the one row of `settings`, read in a transaction. */
  transaction?(url: string): Promise<{ step: Step; close(): Promise<unknown> }>;
  /** Builds `size` providers, and gives a step that fakes all in a sandbox, replaces one with a `Settings` and calls it. */
  sandbox?(size: number): Step | Promise<Step>;
  /** The graph of the growth rows. */
  graph?: BuildGraph;
  /** Gives a function that opens a scope, calls the chain in it, and leaves it open. */
  openScopes?(): (n: number) => { total: number; scope: object };
  /** Gives a step that opens a scope, calls a chain that has one disposer, and closes the scope. */
  closedScopes?(): Step;
}
