// `db` is a proxy of the Prisma client that only records an operation's method calls. When the operation is awaited, it
// goes through the gate, and the calls are replayed on the transaction's client, or on the client itself.
import type { Driver, Gate, Statement } from './driver.js';
import { type Client, execute, type PrismaLike, runOperation, runTransaction } from './drivers/prisma-transaction.js';
import { refuseTransactionControl } from './drivers/transaction-control.js';
import { bypassesTransaction, unsupportedClient } from './errors.js';
import { needsNoTransaction } from './sql-state.js';

type Members = Record<PropertyKey, unknown>;
/**
 * One recorded method call. An operation has several if it follows a relation, as `user.findUnique(…).posts()` does.
 */
type Step = { key: string; args: unknown[] };
/**
 * The client or model that an operation is called on. `path` has the property names that lead there from the client.
 */
type Receiver = { path: string[]; isModel: boolean };

const RAW_QUERY = /^\$(query|execute)Raw(Unsafe|Typed)?$/;
const MODEL_OPERATION =
  /^(find(Unique|First)(OrThrow)?|(find|delete)Many|(create|update)(Many(AndReturn)?)?|upsert|delete|count|aggregate|groupBy)$/;
/** The operations that return one record, on whose result a relation can be called. */
const SINGLE_RECORD_OPERATION = /^(find(Unique|First)|create$|update$|upsert$|delete$)/;
const ISOLATIONS = {
  'read committed': 'ReadCommitted',
  'repeatable read': 'RepeatableRead',
  serializable: 'Serializable',
};
/** Prisma's default time limits. No other driver has any, so a limit applies only if the application changed it. */
const DEFAULT_LIMITS = { maxWait: 2000, timeout: 5000 };
/** The code for a transaction that Prisma has rolled back already, as at its time limit. */
const CLOSED_BY_PRISMA = 'P2028';

/** The driver for Prisma 7 on PostgreSQL. `db` has the same type as your client. */
export function prismaDriver<Prisma extends PrismaLike>(): Driver<Prisma, Prisma, PrismaLike> {
  return {
    refused: ['$transaction', '$extends', '$connect', '$disconnect'],
    async transaction(prisma, { isolation, readOnly, untimed, setOutcome }, body) {
      const client = requirePrisma(prisma);
      const limit = (name: 'maxWait' | 'timeout'): number | undefined => {
        const configured = client._engineConfig?.transactionOptions?.[name] ?? DEFAULT_LIMITS[name];
        return untimed || configured === DEFAULT_LIMITS[name] ? undefined : configured;
      };
      const run = async (tx: PrismaLike): Promise<void> => {
        if (readOnly) await execute(tx, 'set transaction read only');
        await body(tx);
      };
      const isolationLevel = isolation && ISOLATIONS[isolation];
      try {
        await runTransaction(client, { isolationLevel, maxWait: limit('maxWait'), timeout: limit('timeout') }, run);
      } catch (error) {
        if (Object(error).code === CLOSED_BY_PRISMA) setOutcome('rolled back');
        throw error;
      }
    },
    execute,
    createDb: (prisma, gate) => gatedClient(requirePrisma(prisma), gate) as Prisma,
  };
}

function requirePrisma(prisma: PrismaLike): Client {
  if (typeof (prisma as Client).$transaction !== 'function') throw unsupportedClient('prismaDriver', 'a PrismaClient');
  return prisma as Client;
}

function replay(client: PrismaLike, { path, isModel }: Receiver, steps: Step[]): Promise<unknown> {
  let target = path.reduce<unknown>((parent, key) => (parent as Members)[key], client);
  for (const { key, args } of steps) {
    if (!isModel) {
      // A raw query's SQL is a string, or the only part of a tagged template that has no values.
      const [sql] = args;
      refuseTransactionControl(Array.isArray(sql) && args.length === 1 ? sql[0] : sql);
    }
    target = Reflect.apply((target as Members)[key] as () => unknown, target, args);
  }
  return target as Promise<unknown>;
}

function send(client: Client, gate: Gate<PrismaLike>, receiver: Receiver, recorded: Step[]): Promise<unknown> {
  const statement: Statement<PrismaLike, Step[], unknown> = async (tx, steps, connected) => {
    const sendOn = async (on: PrismaLike): Promise<unknown> => {
      connected?.();
      return await runOperation(on, () => replay(on, receiver, steps));
    };
    if (tx) return sendOn(tx);
    if (!connected) return await replay(client, receiver, steps);
    // `connected` must be called once there is a connection, and Prisma reveals that moment only for a transaction. So
    // the operation runs in a short one. If it cannot, like VACUUM, it is sent again without a transaction.
    return runTransaction(client, {}, sendOn).catch((error) =>
      needsNoTransaction(error) ? replay(client, receiver, steps) : Promise.reject(error),
    );
  };
  // Extensions are application code, and need the caller's scope. A client without them runs outside that scope: Prisma
  // sends all operations of one tick in the async context of the first, so an `$on` listener would see the wrong
  // request.
  const isExtended = !client.$on;
  return isExtended ? gate.runInCaller(recorded, statement) : gate.run(recorded, statement);
}

function gatedClient(client: Client, gate: Gate<PrismaLike>): object {
  /** Makes the result of an operation's method. Like Prisma's own promise, it starts when it is first awaited. */
  const operation = (receiver: Receiver, steps: Step[]): object => {
    let started: Promise<unknown> | undefined;
    const start = (): Promise<unknown> => {
      started ??= send(client, gate, receiver, steps);
      return started;
    };
    return new Proxy({} as Members, {
      get(_, key) {
        if (key === 'then' || key === 'catch' || key === 'finally')
          return (...args: unknown[]) => Reflect.apply(Promise.prototype[key], start(), args);
        if (typeof key === 'symbol' || key in Object.prototype) return Reflect.get({}, key);
        // Any other name is taken for a relation. An unknown one fails when the calls are replayed.
        const isRelation = receiver.isModel && SINGLE_RECORD_OPERATION.test(steps[0]?.key ?? '');
        if (!isRelation || key === 'toJSON') return undefined;
        return (...args: unknown[]) => operation(receiver, [...steps, { key, args }]);
      },
    });
  };

  /**
   * Wraps the client or a model. A method that an extension added gets the proxy as `this`, so its operations are
   * gated.
   */
  const gatedProxy = (target: object, receiver: Receiver): object => {
    const gatedMember = (key: string): unknown => {
      const member = (target as Members)[key];
      if ((receiver.isModel ? MODEL_OPERATION : RAW_QUERY).test(key))
        return (...args: unknown[]) => operation(receiver, [{ key, args }]);
      if (key === '$transaction' && member) return () => Promise.reject(bypassesTransaction("Prisma's $transaction()"));
      const isModel = !receiver.isModel && /^[^$_]/.test(key) && typeof Object(member).findMany === 'function';
      const isParent = key === '$parent' && member !== undefined;
      return isModel || isParent ? gatedProxy(member as object, { path: [...receiver.path, key], isModel }) : undefined;
    };
    // The proxy's target caches the gated members, and receives any member that a test assigns, such as a spy.
    return new Proxy({} as Members, {
      has: (_, key) => key in target,
      get(members, key) {
        if (Object.hasOwn(members, key)) return members[key];
        const gated = typeof key === 'string' && gatedMember(key);
        if (gated) members[key] = gated;
        return gated || (target as Members)[key];
      },
    });
  };
  return gatedProxy(client, { path: [], isModel: false });
}
