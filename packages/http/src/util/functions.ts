/** Stands in for a user's function. Its name, length and properties stay, since frameworks and tracers go by them. */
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
