/** The value that a library keeps on `owner` under a symbol that it does not export. */
export function readSymbol<Value>(owner: object, description: string): Value | undefined {
  const key = findSymbol(owner, description);
  return key && (owner as Record<symbol, Value>)[key];
}

export function findSymbol(owner: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(owner).find((key) => key.description === description);
}

/** Stands in for a user's function. Its name, length and properties stay, since frameworks and tracers go by them. */
export function intercept<Fn extends (...args: never) => unknown>(
  fn: Fn,
  call: (fn: Fn, self: unknown, args: Parameters<Fn>) => unknown,
): Fn {
  return new Proxy(fn, { apply: call as NonNullable<ProxyHandler<Fn>['apply']> });
}

/** Gives middleware the name that traces show for it, which a bundler would otherwise change. */
export function named<Fn extends object>(name: string, fn: Fn): Fn {
  return Object.defineProperty(fn, 'name', { value: name });
}
