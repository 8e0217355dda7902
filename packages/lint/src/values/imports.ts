// From an import to the value that it names, through any re-exports.
import type { Module } from '../source/module.js';
import { evaluate, type Session, type Value } from './value.js';

/** The exports of each package that the rules know. */
const API: Record<string, string[]> = {
  core: [
    ...['provide', 'provideAsync', 'provideFamily', 'provideFamilyAsync', 'token', 'lazy', 'collection', 'deferred'],
    ...['resolve', 'resolveAsync', 'tryResolve', 'fresh', 'isBuilt', 'runInScope', 'runInScopeSync', 'openScope'],
  ],
  config: ['provideConfig'],
  decorators: ['service', 'serviceOf', 'inject'],
  http: ['request'],
  transaction: ['provideTransactions'],
};

function apiOf(specifier: string): string[] {
  const name = specifier.split('/')[1] ?? '';
  return (Object.hasOwn(API, name) && API[name]) || [];
}

/** All that `import * as` gives. */
export function importModule(specifier: string, importer: Module, session: Session): Value | undefined {
  if (specifier.startsWith('@di/')) return { kind: 'entry', specifier };
  const target = session.project.run.resolver.resolve(specifier, importer.path);
  if (!target) return undefined;
  if ('package' in target) return { kind: 'package', name: target.package };
  const module = session.load(target.path);
  return module && { kind: 'namespace', module };
}

/** One export of what `importModule` gave. */
export function exportOf(
  from: Value | undefined,
  name: string,
  session: Session,
  seen?: Set<string>,
): Value | undefined {
  if (from?.kind === 'package') return { ...from, member: name };
  if (from?.kind === 'entry') {
    if (!apiOf(from.specifier).includes(name)) return undefined;
    if (name !== 'request') return { kind: 'api', name };
    return { kind: 'handle', provider: { id: from.specifier, name, by: 'request' } };
  }
  if (from?.kind !== 'namespace') return undefined;
  const { module } = from;
  const step = `${module.path} ${name}`;
  if (seen?.has(step)) return undefined;
  const found = module.exports.named.get(name);
  if (found && 'node' in found) return evaluate(found.node, session.envOf(module));
  const onward = (specifier: string, inner: string): Value | undefined =>
    exportOf(importModule(specifier, module, session), inner, session, (seen ?? new Set<string>()).add(step));
  if (found) return found.name ? onward(found.from, found.name) : importModule(found.from, module, session);
  if (name === 'default' || module.exports.stars.length === 0) return undefined;
  const specifier = starsOf(module, session).get(name);
  return specifier ? onward(specifier, name) : undefined;
}

/** Which `export *` of a module gives each name. */
function starsOf(module: Module, session: Session): Map<string, string> {
  const known = session.project.run.stars.get(module.path);
  if (known) return known;
  const { files, run } = session.project;
  const names = new Map<string, string>();
  const seen = new Set([module.path]);
  for (const first of module.exports.stars) {
    const add = (found: Iterable<string>): void => {
      for (const name of found) if (!names.has(name)) names.set(name, first);
    };
    const pending = [{ specifier: first, importer: module.path }];
    for (const { specifier, importer } of pending) {
      if (specifier.startsWith('@di/')) {
        add(apiOf(specifier));
        continue;
      }
      const target = run.resolver.resolve(specifier, importer);
      if (!target || !('path' in target) || seen.has(target.path)) continue;
      seen.add(target.path);
      // Not through the session, which would keep every tree behind a large barrel alive.
      const exports = files.read(target.path)?.exports;
      add(exports?.named.keys() ?? []);
      for (const star of exports?.stars ?? []) pending.push({ specifier: star, importer: target.path });
    }
  }
  session.project.run.stars.set(module.path, names);
  return names;
}
