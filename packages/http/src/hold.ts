import { currentScope, type Scope } from '@di/core';
import { isThenable } from '@di/helpers';
import { currentExchange } from './life-cycle/exchange.js';
import { nextTurn } from './util/timers.js';

type Source = AsyncIterableIterator<unknown>;

/** What `holdScope` returns: a promise for a thenable, and a plain async iterator for a generator. */
export type Held<Work> =
  Work extends PromiseLike<infer Value>
    ? Promise<Held<Value>>
    : Work extends AsyncIterableIterator<infer Item>
      ? AsyncIterableIterator<Item>
      : Work;

/** For each scope, the iterators that have not ended. */
const unfinished = new WeakMap<Scope, Set<Source>>();

/**
 * Keeps the current scope open for work that a library may stop waiting for, such as a GraphQL resolver after the
 * client disconnects. It takes a promise, an async iterator or a promise of one, and returns any other value unchanged.
 * An iterator runs in the scope, and is ended before the services are disposed. Errors go only to the caller, not to
 * the adapter's `onError`.
 *
 * @example
 * streamSSE(c, (stream) => holdScope(sendPrices(stream)));
 */
export function holdScope<Work>(work: Work): Held<Work> {
  if (!isThenable(work) && !isAsyncIterator(work)) return work as Held<Work>;
  const scope = currentScope();
  if (isAsyncIterator(work) && !isThenable(work)) return holdIterator(scope, work) as Held<Work>;
  const result = Promise.resolve(work).then((value) => (isAsyncIterator(value) ? holdIterator(scope, value) : value));
  currentExchange()?.onMessageWork?.(result);
  return holdUntilSettled(scope, result) as Held<Work>;
}

/**
 * A stream is async iterable, but has no `next`. It is left unwrapped, because its receiver may need its other members.
 */
function isAsyncIterator(value: unknown): value is Source {
  const source = value as Partial<Source> | undefined;
  return typeof source?.[Symbol.asyncIterator] === 'function' && typeof source.next === 'function';
}

function holdUntilSettled<T>(scope: Scope, work: Promise<T>): Promise<T> {
  // The scope stays open for one more turn of the event loop. In that turn the library starts the work that follows,
  // such as the next GraphQL mutation or the resolvers of a result's fields.
  const waitOneTurn = (): Promise<void> => new Promise((resolve) => nextTurn(() => resolve()));
  scope.waitUntil(work.then(waitOneTurn, waitOneTurn));
  return work;
}

function holdIterator(scope: Scope, source: Source): Source {
  const open = unfinishedIn(scope);
  open.add(source);
  const pull = (call: () => Promise<IteratorResult<unknown>>): Promise<IteratorResult<unknown>> => {
    if (!open.has(source)) return Promise.resolve({ done: true, value: undefined });
    const step = scope.run(async () => {
      let isOver = true;
      try {
        const result = await call();
        isOver = result.done === true;
        return result;
      } finally {
        if (isOver) open.delete(source);
      }
    });
    return holdUntilSettled(scope, step);
  };
  const held: Source = {
    [Symbol.asyncIterator]: () => held,
    next: (...args) => pull(() => source.next(...args)),
    return: (value) => pull(async () => source.return?.(value) ?? { done: true, value }),
    throw: (error) => pull(() => source.throw?.(error) ?? Promise.reject(error)),
  };
  return held;
}

/** The scope's unfinished iterators. The first call registers a cleanup that ends them when the scope closes. */
function unfinishedIn(scope: Scope): Set<Source> {
  const known = unfinished.get(scope);
  if (known) return known;
  const open = new Set<Source>();
  // A library may drop an iterator that waits at a `yield`, whose `finally` would then never run.
  scope.defer(async () => {
    const sources = [...open];
    open.clear();
    const endings = sources.map(async (source) => source.return?.());
    // Every iterator gets to end before the first failure is thrown.
    await Promise.allSettled(endings);
    await Promise.all(endings);
  });
  unfinished.set(scope, open);
  return open;
}
