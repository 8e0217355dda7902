// `db` is a view of the client, which makes each operation again on the transaction's client when it is awaited.
import type { Driver, Gate } from './driver.js';
import { refuseControl } from './drivers/control.js';
import { unsupported } from './errors.js';

type Members = Record<PropertyKey, unknown>;
/** A call, and any that follow it to a relation, as in `user.findUnique(…).posts()`. */
type Step = { key: string; args: unknown[] };

/** What the driver needs of a generated `PrismaClient`, extended or not. */
interface PrismaLike {
  $executeRawUnsafe(sql: string): PromiseLike<unknown>;
}

interface Client extends PrismaLike {
  $transaction(body: (tx: PrismaLike) => Promise<unknown>, options: object): Promise<unknown>;
  /** Not public. Without it, the limits below apply as if none was set. */
  _engineConfig?: { transactionOptions?: { maxWait?: number; timeout?: number } };
}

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
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const NO_LIMITS = { maxWait: LONGEST_TIMER_MS, timeout: LONGEST_TIMER_MS };
/** The code for a transaction that Prisma has rolled back already, as at its time limit. */
const CLOSED_BY_PRISMA = 'P2028';

/** The driver for Prisma 7 on PostgreSQL. `db` has the type of the client. */
export function prismaDriver<Prisma extends PrismaLike>(): Driver<Prisma, Prisma, PrismaLike> {
  return {
    refused: ['$transaction', '$extends', '$connect', '$disconnect'],
    async transaction(prisma, { isolation, readOnly, untimed, setOutcome }, body) {
      const client = checked(prisma);
      const limit = (name: 'maxWait' | 'timeout'): number => {
        const set = client._engineConfig?.transactionOptions?.[name] ?? DEFAULT_LIMITS[name];
        return untimed || set === DEFAULT_LIMITS[name] ? LONGEST_TIMER_MS : set;
      };
      const begun = async (tx: PrismaLike): Promise<void> => {
        if (readOnly) await tx.$executeRawUnsafe('set transaction read only');
        await body(tx);
      };
      const isolationLevel = isolation && ISOLATIONS[isolation];
      try {
        await client.$transaction(begun, { isolationLevel, maxWait: limit('maxWait'), timeout: limit('timeout') });
      } catch (error) {
        if (Object(error).code === CLOSED_BY_PRISMA) setOutcome('rolled back');
        throw error;
      }
    },
    execute: (tx, sql) => tx.$executeRawUnsafe(sql),
    createDb: (prisma, gate) => gatedClient(checked(prisma), gate) as Prisma,
  };
}

function checked(prisma: PrismaLike): Client {
  if (typeof (prisma as Client).$transaction !== 'function') throw unsupported('prismaDriver', 'a PrismaClient');
  return prisma as Client;
}

function replay(client: PrismaLike, model: string | undefined, steps: Step[]): Promise<unknown> {
  let target: unknown = model === undefined ? client : (client as unknown as Members)[model];
  for (const { key, args } of steps) {
    if (model === undefined) refuseControl(Array.isArray(args[0]) && args.length === 1 ? args[0][0] : args[0]);
    target = Reflect.apply((target as Members)[key] as () => unknown, target, args);
  }
  return target as Promise<unknown>;
}

function gatedClient(client: Client, gate: Gate<PrismaLike>): object {
  /** What an operation returns. Like Prisma's own promise, it starts when it is first awaited. */
  const operation = (model: string | undefined, steps: Step[]): object => {
    let started: Promise<unknown> | undefined;
    const start = (): Promise<unknown> => {
      // In the caller's scope, since extensions may read the request. Prisma serialises before it goes to the pool.
      started ??= gate.runInCaller(steps, (tx = client, resolved, connected) => {
        // Only a transaction tells when it has its connection. `$executeRaw` may send what none allows, such as VACUUM.
        const send = (on: PrismaLike): Promise<unknown> => {
          connected?.();
          return replay(on, model, resolved);
        };
        return connected && !steps[0]?.key.startsWith('$execute') ? client.$transaction(send, NO_LIMITS) : send(tx);
      });
      return started;
    };
    return new Proxy({} as Members, {
      get(_, key) {
        if (key === 'then' || key === 'catch' || key === 'finally')
          return (...args: unknown[]) => Reflect.apply(Promise.prototype[key], start(), args);
        if (typeof key === 'symbol' || key in Object.prototype) return Reflect.get({}, key);
        const isRelation =
          model !== undefined && /^(find(Unique|First)|create$|update$|upsert$|delete$)/.test(steps[0]?.key ?? '');
        return isRelation && key !== 'toJSON'
          ? (...args: unknown[]) => operation(model, [...steps, { key, args }])
          : undefined;
      },
    });
  };

  /** The client or a model. A method that an extension added gets the view as `this`, and so comes back here. */
  const viewOf = (target: object, model: string | undefined): object => {
    const memberOf = (key: string): unknown => {
      const member = (target as Members)[key];
      if ((model === undefined ? RAW : OPERATION).test(key))
        return (...args: unknown[]) => operation(model, [{ key, args }]);
      const isModel = model === undefined && /^[^$_]/.test(key) && typeof Object(member).findMany === 'function';
      return isModel ? viewOf(member as object, key) : undefined;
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
  return viewOf(client, undefined);
}
