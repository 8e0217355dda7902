/** The value that a library keeps on `owner` under a symbol that it does not export. */
export function readSymbol<Value>(owner: object, description: string): Value | undefined {
  const key = findSymbol(owner, description);
  return key && (owner as Record<symbol, Value>)[key];
}

export function findSymbol(owner: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(owner).find((key) => key.description === description);
}
