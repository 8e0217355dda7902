import type { Work } from '../subject.js';

/** Opens `size` scopes and calls the chain in each, then closes them all. */
export function holdOpen<Scope>(
  size: number,
  open: (n: number) => { total: number; scope: Scope },
  close: (scope: Scope) => Promise<void>,
): Work {
  return {
    async step(n) {
      const opened: Scope[] = [];
      let total = n;
      while (opened.length < size) {
        const next = open(total);
        total = next.total;
        opened.push(next.scope);
      }
      for (const each of opened) await close(each);
      return total;
    },
  };
}
