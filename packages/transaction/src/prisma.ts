// `db` is a view of the client, which makes each operation again on the transaction's client when it is awaited.
import type { Driver, Gate, Statement } from './driver.js';
import { refuseControl } from './drivers/control.js';
import { type Client, execute, type PrismaLike, runTransaction, sendIn } from './drivers/prisma-transaction.js';
import { ownTransaction, unsupported } from './errors.js';
import { needsNoTransaction } from './sql-state.js';

type Members = Record<PropertyKey, unknown>;
/** A call, and any that follow it to a relation, as in `user.findUnique(…).posts()`. */
type Step = { key: string; args: unknown[] };
/** A client or a model, by the keys that lead to it from the client. */
type Owner = { path: string[]; isModel: boolean };

const RAW = /^\$(query|execute)Raw(Unsafe|Typed)?$/;
const OPERATION =
  /^(find(Unique|First)(OrThrow)?|(find|delete)Many|(create|update)(Many(AndReturn)?)?|upsert|delete|count|aggregate|groupBy)$/;
const ISOLATIONS = {
  'read committed': 'ReadCommitted',
  'repeatable read': 'RepeatableRead',
  serializable: 'Serializable',
};
/** Prisma's own time limits. No other driver has any, so they apply only if the client was given others. */
const DEFAULT_LIMITS = { maxWait: 2000, timeout: 5000 };
/** The code for a transaction that Prisma has rolled back already, as at its time limit. */
const CLOSED_BY_PRISMA = 'P2028';

/** The driver for Prisma 7 on PostgreSQL. `db` has the same type as your client. */
export function prismaDriver<Prisma extends PrismaLike>(): Driver<Prisma, Prisma, PrismaLike> {
  return {
    refused: ['$transaction', '$extends', '$connect', '$disconnect'],
    async transaction(prisma, { isolation, readOnly, untimed, setOutcome }, body) {
      const client = checked(prisma);
      const limit = (name: 'maxWait' | 'timeout'): number | undefined => {
        const set = client._engineConfig?.transactionOptions?.[name] ?? DEFAULT_LIMITS[name];
        return untimed || set === DEFAULT_LIMITS[name] ? undefined : set;
      };
      const begun = async (tx: PrismaLike): Promise<void> => {
        if (readOnly) await execute(tx, 'set transaction read only');
        await body(tx);
      };
      const isolationLevel = isolation && ISOLATIONS[isolation];
      try {
        await runTransaction(client, { isolationLevel, maxWait: limit('maxWait'), timeout: limit('timeout') }, begun);
      } catch (error) {
        if (Object(error).code === CLOSED_BY_PRISMA) setOutcome('rolled back');
        throw error;
      }
    },
    execute,
    createDb: (prisma, gate) => gatedClient(checked(prisma), gate) as Prisma,
  };
}

function checked(prisma: PrismaLike): Client {
  if (typeof (prisma as Client).$transaction !== 'function') throw unsupported('prismaDriver', 'a PrismaClient');
  return prisma as Client;
}

function replay(client: PrismaLike, { path, isModel }: Owner, steps: Step[]): Promise<unknown> {
  let target = path.reduce<unknown>((owner, key) => (owner as Members)[key], client);
  for (const { key, args } of steps) {
    if (!isModel) refuseControl(Array.isArray(args[0]) && args.length === 1 ? args[0][0] : args[0]);
    target = Reflect.apply((target as Members)[key] as () => unknown, target, args);
  }
  return target as Promise<unknown>;
}

function send(client: Client, gate: Gate<PrismaLike>, owner: Owner, given: Step[]): Promise<unknown> {
  const statement: Statement<PrismaLike, Step[], unknown> = async (tx, steps, connected) => {
    const sendOn = async (on: PrismaLike): Promise<unknown> => {
      connected?.();
      return await sendIn(on, () => replay(on, owner, steps));
    };
    if (tx) return sendOn(tx);
    if (!connected) return await replay(client, owner, steps);
    // Only a transaction tells when it has its connection. What cannot run in one, such as VACUUM, is sent again.
    return runTransaction(client, {}, sendOn).catch((error) =>
      needsNoTransaction(error) ? replay(client, owner, steps) : Promise.reject(error),
    );
  };
  // Only extensions get the caller's scope. Prisma sends all operations of one tick in the context of the first, so a
  // listener would find that request at the others' statements.
  return client.$on ? gate.run(given, statement) : gate.runInCaller(given, statement);
}

function gatedClient(client: Client, gate: Gate<PrismaLike>): object {
  /** What an operation returns. Like Prisma's own promise, it starts when it is first awaited. */
  const operation = (owner: Owner, steps: Step[]): object => {
    let started: Promise<unknown> | undefined;
    const start = (): Promise<unknown> => {
      started ??= send(client, gate, owner, steps);
      return started;
    };
    return new Proxy({} as Members, {
      get(_, key) {
        if (key === 'then' || key === 'catch' || key === 'finally')
          return (...args: unknown[]) => Reflect.apply(Promise.prototype[key], start(), args);
        if (typeof key === 'symbol' || key in Object.prototype) return Reflect.get({}, key);
        const isRelation =
          owner.isModel && /^(find(Unique|First)|create$|update$|upsert$|delete$)/.test(steps[0]?.key ?? '');
        return isRelation && key !== 'toJSON'
          ? (...args: unknown[]) => operation(owner, [...steps, { key, args }])
          : undefined;
      },
    });
  };

  /** The client or a model. A method that an extension added gets the view as `this`, and so comes back here. */
  const viewOf = (target: object, owner: Owner): object => {
    const memberOf = (key: string): unknown => {
      const member = (target as Members)[key];
      if ((owner.isModel ? OPERATION : RAW).test(key)) return (...args: unknown[]) => operation(owner, [{ key, args }]);
      if (key === '$transaction' && member) return () => Promise.reject(ownTransaction("Prisma's $transaction()"));
      const isModel = !owner.isModel && /^[^$_]/.test(key) && typeof Object(member).findMany === 'function';
      const isParent = key === '$parent' && member !== undefined;
      return isModel || isParent ? viewOf(member as object, { path: [...owner.path, key], isModel }) : undefined;
    };
    // The proxy's target has the members that were made so far, and any that a test has put in their place.
    return new Proxy({} as Members, {
      has: (_, key) => key in target,
      get(members, key) {
        if (Object.hasOwn(members, key)) return members[key];
        const made = typeof key === 'string' && memberOf(key);
        if (made) members[key] = made;
        return made || (target as Members)[key];
      },
    });
  };
  return viewOf(client, { path: [], isModel: false });
}
