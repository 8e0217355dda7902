// Runs Prisma's interactive transactions. After a timeout, Prisma would return the connection to the pool while a
// statement is still running on it. This file tracks the running operations to prevent that.
import { LONGEST_TIMER_MS } from '@di/helpers';
import { isQueryTimeout } from '../sql-state.js';

/** What the driver needs of a generated `PrismaClient`, extended or not. */
export interface PrismaLike {
  $executeRawUnsafe(sql: string): PromiseLike<unknown>;
}

export interface Client extends PrismaLike {
  $transaction<Result>(body: (tx: PrismaLike) => Promise<Result>, options: object): Promise<Result>;
  /** Only a client without extensions has `$on`, which is how the driver tells the two apart. */
  $on?: unknown;
  /** For an extended client, the client that it extends. */
  $parent?: Client;
  /** Not part of Prisma's public API. If it is missing, the driver acts as if no time limits were configured. */
  _engineConfig?: { transactionOptions?: { maxWait?: number; timeout?: number } };
}

interface Options {
  isolationLevel?: string | undefined;
  maxWait?: number | undefined;
  timeout?: number | undefined;
}

/** What is tracked for one open transaction. */
interface TrackedTransaction {
  /**
   * The transaction's client without extensions. An extension could refuse the driver's own SQL, or hide its failure.
   */
  readonly unextendedTx: PrismaLike;
  /** The number of running operations. It is above 1 when an extension uses `db` inside an operation. */
  running: number;
  /**
   * Whether the latest operation hit pg's `query_timeout`, so that the server may still be running it. `undefined`
   * means unknown: the operation ran through extensions, which may have caught that error.
   */
  isStalled: boolean | undefined;
  /** Starts the rollback when no operation is running. It is set once the transaction's time limit has passed. */
  onIdle?: () => void;
  /** Set once the rollback at the time limit has started. It resolves when Prisma has closed the transaction. */
  closed?: Promise<unknown>;
}

const EXPIRED = new Error(
  "The transaction was rolled back, because it took longer than the PrismaClient's transactionOptions.timeout. Raise that limit, or do less work in the transaction.",
);
/** SQL that is only a comment. The server answers it without an error, even in a transaction that has failed. */
const PING = '-- ping';
const trackedByTx = new WeakMap<PrismaLike, TrackedTransaction>();

/** Runs and tracks an operation on a `tx` that came from `runTransaction`. */
export async function runOperation<Result>(tx: PrismaLike, operation: () => PromiseLike<Result>): Promise<Result> {
  const tracked = trackedByTx.get(tx) as TrackedTransaction;
  // An operation that comes during the rollback waits for it, and then gets Prisma's error for a closed transaction.
  if (tracked.closed) await tracked.closed;
  tracked.running++;
  const unlessTimedOut = tx === tracked.unextendedTx ? false : undefined;
  tracked.isStalled = unlessTimedOut;
  try {
    return await operation();
  } catch (error) {
    tracked.isStalled = isQueryTimeout(error) || unlessTimedOut;
    throw error;
  } finally {
    if (--tracked.running === 0) tracked.onIdle?.();
  }
}

export function execute(tx: PrismaLike, sql: string): Promise<unknown> {
  const { unextendedTx } = trackedByTx.get(tx) as TrackedTransaction;
  return runOperation(unextendedTx, () => unextendedTx.$executeRawUnsafe(sql));
}

/** Calls `client.$transaction`. Only the time limits in the options apply, and not Prisma's defaults. */
export function runTransaction<Result>(
  client: Client,
  { isolationLevel, maxWait = LONGEST_TIMER_MS, timeout }: Options,
  body: (tx: PrismaLike) => Promise<Result>,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    let unextendedTx!: PrismaLike;
    const run = async (tx: PrismaLike): Promise<Result> => {
      unextendedTx = withoutExtensions(client, tx);
      const tracked: TrackedTransaction = { unextendedTx, running: 0, isStalled: false };
      trackedByTx.set(tx, tracked).set(unextendedTx, tracked);
      try {
        const result = await withTimeLimit(tracked, timeout, closed, body(tx));
        // If an extension hid a query timeout, the ping times out too, and the transaction rolls back.
        if (tracked.isStalled === undefined) await execute(tx, PING);
        return result;
      } catch (error) {
        // While the server still runs a statement that timed out, ROLLBACK would time out too, without being sent.
        // Prisma would then release a connection that is still in the transaction, and offers no way to destroy it. So
        // the caller gets its error at once, but Prisma is kept from rolling back until the server answers again.
        if (tracked.isStalled ?? (await pingTimesOut(unextendedTx))) {
          reject(error);
          while (await pingTimesOut(unextendedTx));
        }
        throw error;
      }
    };
    const closed: Promise<unknown> = client
      .$transaction(run, { isolationLevel, maxWait, timeout: LONGEST_TIMER_MS })
      .then(resolve, async (error) => reject(error === EXPIRED ? await prismaExpiryError(unextendedTx) : error));
  });
}

/**
 * Rejects with `EXPIRED` if `work` takes longer than `timeout`, but only once no operation is running. Prisma's own
 * timer releases the connection in the middle of an operation. The rest of a nested write then commits by itself, or
 * lands in the transaction of the connection's next user.
 */
function withTimeLimit<Result>(
  tracked: TrackedTransaction,
  timeout: number | undefined,
  closed: Promise<unknown>,
  work: Promise<Result>,
): Promise<Result> {
  if (timeout === undefined) return work;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      tracked.onIdle = () => {
        tracked.closed = closed;
        reject(EXPIRED);
      };
      if (tracked.running === 0) tracked.onIdle();
    }, timeout);
    work.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
}

/** Follows `$parent` to the client without extensions. The `$parent` of a `tx` is in the same transaction. */
function withoutExtensions(client: Client, tx: PrismaLike): PrismaLike {
  if (client.$on || !client.$parent) return tx;
  return withoutExtensions(client.$parent, (tx as Client).$parent as Client);
}

function pingTimesOut(tx: PrismaLike): PromiseLike<boolean> {
  return tx.$executeRawUnsafe(PING).then(() => false, isQueryTimeout);
}

/**
 * Gets Prisma's own error for a closed transaction by sending a statement in it, and gives that error the message of
 * `EXPIRED`. Applications recognise a transaction timeout by that error's class and code.
 */
function prismaExpiryError(tx: PrismaLike): PromiseLike<unknown> {
  return tx
    .$executeRawUnsafe('select 1')
    .then(undefined, (error) => Object.assign(error, { message: EXPIRED.message }));
}
