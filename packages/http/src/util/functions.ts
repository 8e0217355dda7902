/**
 * Returns a function that runs `call` in place of `fn`. It is a proxy, so that it keeps the name, length and properties
 * of `fn`, which frameworks and tracers rely on.
 */
export function wrapFunction<Fn extends (...args: never) => unknown>(
  fn: Fn,
  call: (fn: Fn, self: unknown, args: Parameters<Fn>) => unknown,
): Fn {
  return new Proxy(fn, { apply: call as NonNullable<ProxyHandler<Fn>['apply']> });
}

/** Gives middleware the name that traces show for it, which a bundler would otherwise change. */
export function withName<Fn extends object>(name: string, fn: Fn): Fn {
  return Object.defineProperty(fn, 'name', { value: name });
}
