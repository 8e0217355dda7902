import type { FastifyInstance } from 'fastify';

/** One operation. The harness adds up what it returns, and awaits that only if it is a promise. */
export type Step = (n: number) => number | Promise<number>;

/** A step that is ready to be repeated. */
export interface Work {
  step: Step;
  /** Runs all the repetitions in a context, such as an open request. */
  around?: <Result>(body: () => Promise<Result>) => Promise<Result>;
}

/** The rows that repeat one step, by the name under which a subject implements each. */
export type Repeated =
  | 'singletonCall'
  | 'requestCall'
  | 'externalCall'
  | 'familyUse'
  | 'familyTurnover'
  | 'resolve'
  | 'scopeSync'
  | 'scopeAsync'
  | 'scopeDispose'
  | 'sandbox'
  | 'manyProviders'
  | 'manyRows'
  | 'manyScopes'
  | 'manyDisposables';

/** One library's way to do each piece of work. It leaves out what it has no feature for. */
export interface Subject extends Partial<Record<Repeated, (size: number) => Work | Promise<Work>>> {
  /** Runs before all but the cold rows. */
  warm?(): Promise<void>;
  /** Adds `GET /`, which answers `{ total: controller.handle(0) }` from a chain of the request's own. */
  route?(app: FastifyInstance): void | Promise<void>;
  /** Builds `size` singletons, and gives a request: open a scope, ready the user, `handleRequest`, close. */
  application?(size: number): () => Promise<number>;
  /** Builds `size` singletons, and adds `GET /`, which answers `{ total }` from that same request. */
  applicationRoute?(app: FastifyInstance, size: number): void | Promise<void>;
  /** Defines a `Settings` singleton for each key, and gives the function that gets one by its index. */
  define?(keys: string[]): (index: number) => { add(n: number): number } | undefined;
  /** Connects to the database, and gives a step that adds the one row of `settings`, read in a transaction. */
  transaction?(url: string): Promise<{ step: Step; close(): Promise<unknown> }>;
  /** Gives a function that opens a scope, calls the chain in it, and leaves it open. */
  openScopes?(): (n: number) => { total: number; scope: object };
}
