import { DiError, type ProviderInfo } from '@di/core';
import type { Survey } from '../survey.js';
import type { Fault } from './faults.js';

/**
 * Finds sync factories that read an async provider which nothing readies for them. Such a factory works when the other
 * happens to be built first, so building it proves nothing.
 *
 * @param unready The async providers that the user's set-up left unbuilt.
 */
export function luckyReads(known: Survey, unready: Set<object>): Fault[] {
  const reach = (start: object, follows: (from: ProviderInfo, via: string) => boolean): Map<object, string[]> => {
    const paths = new Map([[start, [known.get(start)?.name as string]]]);
    for (const [handle, path] of paths) {
      const from = known.get(handle) as ProviderInfo;
      for (const { handle: next, via } of from.dependencies) {
        const to = known.get(next);
        if (to && !paths.has(next) && follows(from, via)) paths.set(next, [...path, to.name]);
      }
    }
    return paths;
  };
  const isSync = ({ type, overridden }: ProviderInfo): boolean => type === 'sync' && !overridden;

  return [...known].flatMap(([handle, info]) => {
    if (!isSync(info) || unready.size === 0) return [];
    const read = reach(handle, (from, via) => isSync(from) && via === 'read');
    const readied = reach(handle, (from, via) => via === 'uses' || (via === 'read' && !isSync(from)));
    return [...read]
      .filter(([each]) => unready.has(each) && !readied.has(each))
      .map(([, path]) => {
        const text = `"${path.at(-1)}" is async, and was ready only because it happened to be built first. List it in \`uses\`. Path: ${path.join(' → ')}`;
        return { where: info.name, error: new DiError('DI_NOT_READY', text, { path }) };
      });
  });
}
