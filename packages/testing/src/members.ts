// The type of a fake's members. A real client has overloads, and results of which a test needs only a part.

type Callable = (...args: never) => unknown;

/** The overloads of `F` as a union of `[arguments, result]`. A pattern sees as many as it has, here the last eight. */
type Overloads<F> = F extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
  (...args: infer A5): infer R5;
  (...args: infer A6): infer R6;
  (...args: infer A7): infer R7;
  (...args: infer A8): infer R8;
}
  ? [A1, R1] | [A2, R2] | [A3, R3] | [A4, R4] | [A5, R5] | [A6, R6] | [A7, R7] | [A8, R8]
  : // A generic method may not match what was inferred from it, as Prisma's do not.
    F extends (...args: infer Args) => infer R
    ? [Args, R]
    : F extends (...args: never) => infer R
      ? [unknown[], R]
      : [unknown[], unknown];

/** A library's own kind of promise, such as Prisma's, may be a plain one. */
type Result<R> = R extends PromiseLike<infer Value> ? PromiseLike<Part<Value>> : Part<R>;

/** Of several overloads only the first argument is checked. The rest depend on it, and on generics that are lost here. */
type ArgumentsOf<Each, All = Each> = Each extends [infer Args extends unknown[], unknown]
  ? [All] extends [Each]
    ? Args
    : [first: (All extends [infer Others extends unknown[], unknown] ? Others : never)[0], ...rest: unknown[]]
  : never;
type ResultOf<Each> = Each extends [unknown, infer R] ? Result<R> : never;

/** Written as a method, so that a fake may take the arguments of just one overload. */
type Method<Each> = { call(...args: ArgumentsOf<Each>): ResultOf<Each> }['call'];

type Part<T> = T extends Callable
  ? Method<Overloads<T>>
  : T extends readonly unknown[]
    ? { [Index in keyof T]: Part<T[Index]> }
    : T extends object
      ? Members<T>
      : T;

/** Any of the members of `T`, where each object, and each method's result, may be partial too. */
export type Members<T> = { [Key in keyof T]?: Part<T[Key]> };
