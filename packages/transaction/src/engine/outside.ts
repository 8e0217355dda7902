import { provide } from '@di/core';

/** Stands for every database client. As it is external, a call gets instances for handles, and leaves the request. */
const boundary = provide(
  () => ({ pass: <Value>(value: Value) => value, call: <Result>(work: Work<Result>) => work.run() }),
  {
    name: '@di/transaction',
    external: true,
  },
);

/** A class, since a function argument would be brought back into the caller's scope. */
class Work<Result> {
  readonly run: () => Result;

  constructor(run: () => Result) {
    this.run = run;
  }
}

/** `values` with the caller's instances in place of handles. */
export function withInstances<Values>(values: Values): Values {
  return typeof values === 'object' && values !== null ? boundary.pass(values) : values;
}

/** Starts `work` where no request's services can be found. A socket that it opens keeps none either. */
export function outside<Result>(work: () => PromiseLike<Result>): Promise<Result> {
  // Made a promise in there, because a query builder starts when `then` is called.
  return boundary.call(new Work(() => Promise.resolve(work())));
}
