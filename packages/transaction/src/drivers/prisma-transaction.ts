// Prisma's interactive transaction, which must not give its connection back to the pool while that is still in use.
import { isQueryTimeout } from '../sql-state.js';

/** What the driver needs of a generated `PrismaClient`, extended or not. */
export interface PrismaLike {
  $executeRawUnsafe(sql: string): PromiseLike<unknown>;
}

export interface Client extends PrismaLike {
  $transaction<Result>(body: (tx: PrismaLike) => Promise<Result>, options: object): Promise<Result>;
  /** An extended client has none. */
  $on?: unknown;
  /** The client that it extends. */
  $parent?: Client;
  /** Not public. Without it, the driver's limits apply as if none was set. */
  _engineConfig?: { transactionOptions?: { maxWait?: number; timeout?: number } };
}

interface Options {
  isolationLevel?: string | undefined;
  maxWait?: number | undefined;
  timeout?: number | undefined;
}

interface Activity {
  /** The transaction with no extensions, which could refuse the driver's own SQL or hide its failure. */
  readonly plain: PrismaLike;
  /** Operations in flight. There are several when an extension uses `db` inside one. */
  running: number;
  /**
   * Whether the latest ran into pg's `query_timeout`, so that the server may still be running it. It is unknown after
   * one with extensions, which may have caught that error.
   */
  isStalled: boolean | undefined;
  /** Set once the time limit has passed. */
  onIdle?: () => void;
  /** Set once it is being rolled back for that. */
  closed?: Promise<unknown>;
}

const LONGEST_TIMER_MS = 2 ** 31 - 1;
const EXPIRED = new Error(
  "The transaction was rolled back, because it took longer than the PrismaClient's transactionOptions.timeout. Raise that limit, or do less work in the transaction.",
);
/** The server answers this without an error, also in a transaction that has failed. */
const PING = '-- ping';
const activities = new WeakMap<PrismaLike, Activity>();

/** Runs an operation on the `tx` that `runTransaction` gave. */
export async function sendIn<Result>(tx: PrismaLike, operation: () => PromiseLike<Result>): Promise<Result> {
  const activity = activities.get(tx) as Activity;
  // Prisma then refuses it.
  if (activity.closed) await activity.closed;
  activity.running++;
  const otherwise = tx === activity.plain ? false : undefined;
  activity.isStalled = otherwise;
  try {
    return await operation();
  } catch (error) {
    activity.isStalled = isQueryTimeout(error) || otherwise;
    throw error;
  } finally {
    if (--activity.running === 0) activity.onIdle?.();
  }
}

export function execute(tx: PrismaLike, sql: string): Promise<unknown> {
  const { plain } = activities.get(tx) as Activity;
  return sendIn(plain, () => plain.$executeRawUnsafe(sql));
}

/** `$transaction`, with no time limit but those in `options`. */
export function runTransaction<Result>(
  client: Client,
  { isolationLevel, maxWait = LONGEST_TIMER_MS, timeout }: Options,
  body: (tx: PrismaLike) => Promise<Result>,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    let plain!: PrismaLike;
    const run = async (tx: PrismaLike): Promise<Result> => {
      plain = withoutExtensions(client, tx);
      const activity: Activity = { plain, running: 0, isStalled: false };
      activities.set(tx, activity).set(plain, activity);
      try {
        const result = await withinLimit(activity, timeout, closed, body(tx));
        if (activity.isStalled === undefined) await execute(tx, PING);
        return result;
      } catch (error) {
        // Behind a stalled statement ROLLBACK times out unsent, and Prisma releases the connection all the same. Nothing
        // can close it from here. So the caller gets its error at once, and the rollback waits for the server.
        if (activity.isStalled ?? (await timesOut(plain))) {
          reject(error);
          while (await timesOut(plain));
        }
        throw error;
      }
    };
    const closed: Promise<unknown> = client
      .$transaction(run, { isolationLevel, maxWait, timeout: LONGEST_TIMER_MS })
      .then(resolve, async (error) => reject(error === EXPIRED ? await expiryOf(plain) : error));
  });
}

/**
 * Prisma's own timer releases the connection in the middle of an operation. The rest of a nested write then commits by
 * itself, or lands in the transaction of the connection's next user. This one waits for the operation.
 */
function withinLimit<Result>(
  activity: Activity,
  timeout: number | undefined,
  closed: Promise<unknown>,
  work: Promise<Result>,
): Promise<Result> {
  if (timeout === undefined) return work;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      activity.onIdle = () => {
        activity.closed = closed;
        reject(EXPIRED);
      };
      if (activity.running === 0) activity.onIdle();
    }, timeout);
    work.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
}

/** A transaction's `$parent` is in that transaction too. */
function withoutExtensions(client: Client, tx: PrismaLike): PrismaLike {
  return client.$on || !client.$parent ? tx : withoutExtensions(client.$parent, (tx as Client).$parent as Client);
}

function timesOut(tx: PrismaLike): PromiseLike<boolean> {
  return tx.$executeRawUnsafe(PING).then(() => false, isQueryTimeout);
}

/** Prisma's own error for a transaction that it has closed, which programs know by its class and code. */
function expiryOf(tx: PrismaLike): PromiseLike<unknown> {
  return tx
    .$executeRawUnsafe('select 1')
    .then(undefined, (error) => Object.assign(error, { message: EXPIRED.message }));
}
