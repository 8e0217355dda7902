// Which arguments a class's constructor gets. Whatever is not certain is an error.
import { DiError, isHandle } from '@di/core';
import { takesParameters } from './constructor.js';
import { type Declaration, declarationOf, handleOf, isFunction, nameOf } from './registry.js';
import type { AbstractClass } from './types.js';

const PRIMITIVES = new Set<unknown>([String, Number, Boolean, BigInt, Symbol]);
const USE_DEPS = "list the constructor's arguments in @service({ deps: () => [...] })";

type Refuse = (index: number, problem: string) => never;

/** The handles to call `target`'s constructor with. `name` is the service's, for errors. */
export function dependenciesOf(target: AbstractClass, name: string): object[] {
  const passed: AbstractClass[] = [];
  for (let owner: unknown = target; isFunction(owner); owner = Object.getPrototypeOf(owner)) {
    const declaration = declarationOf(owner);
    if (owner.length === 0 && !(declaration.deps ?? declaration.injections ?? declaration.types)) {
      passed.push(owner);
      continue;
    }
    const dependencies = declared(owner, declaration, refuser(name, target, owner));
    // `length` does not count a parameter with a default, which must not get what was meant for a parent's.
    const own = dependencies.length > 0 && passed.find(takesParameters);
    if (own) refuser(name, target, own)(0, `has no type metadata, so ${USE_DEPS}.`);
    return dependencies;
  }
  return [];
}

function declared(owner: AbstractClass, { deps, injections = [], types }: Declaration, refuse: Refuse): object[] {
  if (deps) return listed(deps(), owner.length, refuse);
  const length = Math.max(owner.length, injections.length, types?.length ?? 0);
  return Array.from({ length }, (_, index) => {
    const injection = injections[index];
    if (injection) return argumentFor(injection(), index, refuse);
    if (!types) {
      const fix = `Either ${USE_DEPS}, or decorate the class and compile with experimentalDecorators and emitDecoratorMetadata, which esbuild does not support.`;
      return refuse(index, `has no type metadata. ${fix}`);
    }
    return handleOf(types[index]) ?? refuse(index, problemWith(types[index]));
  });
}

function listed(list: unknown, required: number, refuse: Refuse): object[] {
  if (isHandle(list) || !Array.isArray(list)) return refuse(0, 'has no dependency: `deps` must give a list.');
  if (list.length < required) refuse(list.length, 'is missing from `deps`. List it, or give it a default value.');
  return Array.from(list, (each, index) => argumentFor(each, index, refuse));
}

function argumentFor(dependency: unknown, index: number, refuse: Refuse): object {
  const handle = handleOf(dependency);
  if (isFunction(dependency)) return handle ?? refuse(index, noService(dependency));
  // A `deferred` view is passed on as it is.
  if (handle) return dependency as object;
  const given = dependency == null ? String(dependency) : 'a plain value';
  return refuse(index, `is given ${given}. Give it a handle or a @service class.`);
}

function problemWith(type: unknown): string {
  if (!isFunction(type))
    return 'has a type that was undefined, as when modules import each other. Add @inject(() => Class).';
  if (PRIMITIVES.has(type)) {
    return `is a ${type.name.toLowerCase()}, and only objects are injected. Inject an object that holds it with @inject(handle), or give it a default value and ${USE_DEPS}.`;
  }
  if (type === Object || type === Function || type === Array) {
    return 'is typed as an interface, union, function, array or type-only import, so its type does not identify a service. Add @inject(handle) or @inject(() => Class).';
  }
  return noService(type);
}

function noService(type: AbstractClass): string {
  return `needs ${nameOf(type)}, which is no service. Put @service() on it, import a class that has @service({ as: ${nameOf(type)} }), or name a handle with @inject(handle) or in \`deps\`.`;
}

function refuser(name: string, target: AbstractClass, owner: AbstractClass): Refuse {
  return (index, problem) => {
    const from = owner === target ? '' : ` (inherited from ${nameOf(owner)})`;
    throw new DiError('DI_USAGE', `Parameter ${index + 1} of ${name}${from} ${problem}`, { path: [name] });
  };
}
