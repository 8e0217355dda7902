// `db` is a view of the client, which makes each operation again on the transaction's client when it is awaited.
import type { Driver, Gate } from './driver.js';
import { unsupported } from './errors.js';

type Members = Record<PropertyKey, unknown>;
/** A call, and any that follow it to a relation, as in `user.findUnique(…).posts()`. */
type Step = { key: string; args: unknown[] };

/** What the driver needs of a generated `PrismaClient`, extended or not. */
interface PrismaLike {
  $executeRawUnsafe(sql: string): PromiseLike<unknown>;
}

interface Client extends PrismaLike {
  $transaction(body: (tx: PrismaLike) => Promise<void>, options: object): Promise<unknown>;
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

/** The driver for Prisma 7 on PostgreSQL. `db` has the type of the client. */
export function prismaDriver<Prisma extends PrismaLike>(): Driver<Prisma, Prisma, PrismaLike> {
  return {
    refused: ['$transaction', '$extends', '$connect', '$disconnect'],
    transaction(prisma, { isolation, readOnly }, body) {
      const client = checked(prisma);
      const limit = (name: 'maxWait' | 'timeout'): number => {
        const set = client._engineConfig?.transactionOptions?.[name] ?? DEFAULT_LIMITS[name];
        return set === DEFAULT_LIMITS[name] ? LONGEST_TIMER_MS : set;
      };
      const begun = async (tx: PrismaLike): Promise<void> => {
        if (readOnly) await tx.$executeRawUnsafe('set transaction read only');
        await body(tx);
      };
      const isolationLevel = isolation && ISOLATIONS[isolation];
      return client.$transaction(begun, { isolationLevel, maxWait: limit('maxWait'), timeout: limit('timeout') });
    },
    execute: (tx, sql) => tx.$executeRawUnsafe(sql),
    createDb: (prisma, gate) => gatedClient(checked(prisma), gate) as Prisma,
  };
}

function checked(prisma: PrismaLike): Client {
  if (typeof (prisma as Client).$transaction !== 'function') throw unsupported('prismaDriver', 'a PrismaClient');
  return prisma as Client;
}

function gatedClient(client: Client, gate: Gate<PrismaLike>): object {
  /** What an operation returns. Like Prisma's own promise, it starts when it is first awaited. */
  const operation = (model: string | undefined, steps: Step[]): object => {
    let started: Promise<unknown> | undefined;
    const start = (): Promise<unknown> => {
      // In the caller's scope, since extensions may read the request. Prisma serialises before it goes to the pool.
      started ??= gate.runInCaller(steps, (tx = client, resolved, connected) => {
        connected?.();
        const first = model === undefined ? tx : (tx as unknown as Members)[model];
        return resolved.reduce(
          (target, { key, args }) => Reflect.apply((target as Members)[key] as () => unknown, target, args),
          first,
        ) as Promise<unknown>;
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
    const members = new Map<string, unknown>();
    return new Proxy({} as Members, {
      has: (_, key) => key in target,
      get(_, key) {
        const member = (target as Members)[key];
        if (typeof key === 'symbol' || members.has(key)) return members.get(key as string) ?? member;
        if ((model === undefined ? RAW : OPERATION).test(key))
          members.set(key, (...args: unknown[]) => operation(model, [{ key, args }]));
        else if (model === undefined && /^[^$_]/.test(key) && typeof Object(member).findMany === 'function')
          members.set(key, viewOf(member as object, key));
        return members.get(key) ?? member;
      },
    });
  };
  return viewOf(client, undefined);
}
