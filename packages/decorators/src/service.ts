import { currentScope, DiError, isHandle, type ProvideOptions, provide } from '@di/core';
import { CLASS_NAME } from '@di/helpers';
import { check } from './checks.js';
import { dependenciesOf } from './dependencies.js';
import {
  declarationOf,
  handleOf,
  implementationOf,
  isFunction,
  nameOf,
  recordImplementation,
  recordService,
  writtenScopeOf,
} from './registry.js';
import type { AbstractClass, Class, ServiceOptions } from './types.js';

type Options = ProvideOptions<object> & { deps?: () => unknown; as?: unknown };

/**
 * Registers a class as a service, a singleton by default. Get its handle with `serviceOf(Class)`. The constructor
 * receives handles, so each dependency is built only when it is used.
 *
 * As a standard decorator it needs `deps` for the constructor's arguments. With `experimentalDecorators` and
 * `emitDecoratorMetadata`, it can find them from the parameter types instead.
 *
 * For example:
 *
 * `@service({ scope: 'request', deps: () => [Db, user] })`
 *
 * `class Orders { constructor(readonly db: Db, readonly user: User) {} }`
 */
export function service<Target extends Class, Base extends object = object>(
  options?: ServiceOptions<NoInfer<Target>, Base>,
): (target: Target & Class<NoInfer<Base>>, context?: ClassDecoratorContext) => void;
export function service(options: unknown = {}): (target: unknown, context?: ClassDecoratorContext) => void {
  if (isFunction(options)) throw check.usage(`Write @service() with parentheses on ${nameOf(options)}.`);
  if (typeof options !== 'object' || !options || isHandle(options) || Array.isArray(options)) {
    throw check.usage('The options of @service() must be an object, such as { deps: () => [...] }.');
  }
  return (target, context) => {
    if (!isFunction(target) || (context !== undefined && context.kind !== 'class')) {
      throw check.usage('@service() is for classes, not for their members.');
    }
    define(target, options);
  };
}

function define(
  target: AbstractClass,
  { deps, as: base, uses = [], name = nameOf(target), ...options }: Options,
): void {
  const misuse = (text: string): DiError => new DiError('DI_USAGE', `@service() on ${name} ${text}`, { path: [name] });
  const rival = (of: AbstractClass, other: string): DiError =>
    misuse(
      `makes a second implementation of ${nameOf(of)}, after ${other}. Keep one, or choose between them in a provide() factory.`,
    );
  const implementation = implementationOf(target);
  if (implementation) throw rival(target, implementation);
  if (base !== undefined && !(isFunction(base) && base.prototype)) throw misuse('needs `as` as a class.');
  if (handleOf(target)) throw misuse('stands twice. Remove one. For a second provider of a class, use provide().');
  if (deps !== undefined && !isFunction(deps)) throw misuse('needs `deps` as a function: deps: () => [...].');
  if (deps && declarationOf(target).injections) throw misuse('has `deps`, and the constructor has @inject(). Use one.');
  if (isHandle(uses) || !(Array.isArray(uses) ? uses.every(isHandle) : isFunction(uses))) {
    throw misuse('needs `uses` as a list of handles, or a function that returns one.');
  }

  // Found at first need: when the decorator runs, a module in an import cycle has not defined its classes yet.
  let found: object[] | undefined;
  const dependencies = (): object[] => (found ??= dependenciesOf(target, name));
  const injected = (): object[] => {
    try {
      return dependencies().map((each) => handleOf(each) as object);
    } catch {
      // The factory throws the same error. Here it would also break graphs, and the disposal of a mere holder.
      // Core keeps a list unless its function looked at the scope, and this one may be right at the next call.
      currentScope();
      return [];
    }
  };

  const construct = (): object => Reflect.construct(target, dependencies());
  Object.defineProperty(construct, CLASS_NAME, { value: nameOf(target) });

  let handle: object;
  try {
    handle = provide(construct, {
      ...options,
      name,
      uses: () => [...injected(), ...(typeof uses === 'function' ? uses() : uses)],
    });
  } catch (error) {
    throw error instanceof DiError
      ? misuse(`takes \`deps\`, \`as\` and the options of provide(). ${error.message}`)
      : error;
  }
  if (isFunction(base)) {
    // With a `key`, a class that is defined again has the same handle.
    if ((handleOf(base) ?? handle) !== handle) throw rival(base, implementationOf(base) ?? `${nameOf(base)} itself`);
    recordImplementation(base, handle, name);
  }
  recordService(target, handle, deps, options.scope);

  const inherited = options.scope === undefined && writtenScopeOf(target);
  if (inherited && inherited !== 'singleton') {
    const text = `"${name}" has no \`scope\`, so it is a singleton, though it extends a "${inherited}" service. Set scope: '${inherited}', or scope: 'singleton' to share one instance.`;
    globalThis.process?.emitWarning?.(text, { code: 'DI_SHARED_SUBCLASS' });
  }
}
