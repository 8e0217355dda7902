// Adds to the options of a definition.
import type { Node } from 'oxc-parser';
import { ancestor, contains, isCallable, unwrap } from '../source/ast.js';
import { namesIn } from '../source/children.js';
import type { Module } from '../source/module.js';
import { returnedBy } from '../values/functions.js';
import { importModule } from '../values/imports.js';
import { optionPlace, optionsIndex } from '../values/options.js';
import { type Env, evaluate, type Provider } from '../values/value.js';
import { append, type Edit, insert } from './edit.js';

/** How many modules are searched for an import cycle, before one is assumed. */
const SEARCHED = 40;

/** Adds an option that the definition does not have. */
export function addOption(provider: Provider, option: string): Edit[] | undefined {
  const call = provider.site?.call;
  const given = call?.arguments[optionsIndex(provider)];
  if (!given) return call?.arguments.length === optionsIndex(provider) ? [append(call, `{ ${option} }`)] : undefined;
  const options = unwrap(given);
  if (options.type === 'ObjectExpression') return [append(options, option)];
  return [insert(given.start, '{ ...'), insert(given.end, `, ${option} }`)];
}

/** Adds `target` to a provider's `uses`, if the module has a name for it. `read` is where the factory reads it. */
export function addToUses(provider: Provider, target: Provider, read: { node: Node; env: Env }): Edit[] | undefined {
  if (!provider.site) return undefined;
  const { call, env } = provider.site;
  const node = expressionFor(target, read, call, env);
  if (!node) return undefined;
  const name = env.module.text.slice(node.start, node.end);
  const isReady = node.type === 'Identifier' && isDefinedBefore(call, target, env);
  const uses = optionPlace(provider, 'uses');
  if (uses === 'absent') return addOption(provider, `uses: ${isReady ? '' : '() => '}[${name}]`);
  if (uses?.env.module !== env.module || !contains(call, uses.node)) return undefined;
  const written = unwrap(uses.node);
  if (written.type === 'ArrayExpression') {
    return [...(isReady ? [] : [insert(uses.node.start, '() => ')]), append(written, name)];
  }
  const returned = isCallable(written) && returnedBy(written, env.module);
  const list = returned ? unwrap(returned) : undefined;
  return list?.type === 'ArrayExpression' ? [append(list, name)] : undefined;
}

/** An expression of the module that means `target` where the options are. */
function expressionFor(target: Provider, read: { node: Node; env: Env }, call: Node, env: Env): Node | undefined {
  const { outline, program } = env.module;
  const candidates = [...outline.declaredIn(program)].map(({ id }) => id);
  if (read.env.module === env.module) candidates.unshift(unwrap(read.node));
  return candidates.find((node) => {
    const isVisible = namesIn(node).every(
      (name) => name.type === 'Identifier' && outline.lookUp(name.name, name) === outline.lookUp(name.name, call),
    );
    const value = isVisible ? evaluate(node, env) : undefined;
    return value?.kind === 'handle' && !value.isView && value.provider.id === target.id;
  });
}

/** Whether the handle surely exists when `call` runs. Otherwise `uses` must be a function. */
function isDefinedBefore(call: Node, { site }: Provider, env: Env): boolean {
  if (!site || ancestor(site.call, isCallable)) return false;
  if (site.env.module === env.module) return site.call.end <= call.start;
  const reached = new Set<Module>([site.env.module]);
  for (const module of reached) {
    if (module === env.module || reached.size > SEARCHED) return false;
    for (const node of module.program.body) {
      const specifier = 'source' in node && node.source?.value;
      const imported = specifier ? importModule(specifier, module, env.session) : undefined;
      if (imported?.kind === 'namespace' && reached.add(imported.module).size > SEARCHED) return false;
    }
  }
  return true;
}
