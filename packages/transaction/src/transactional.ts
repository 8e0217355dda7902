import { usage } from './errors.js';

type AsyncMethod = (this: never, ...args: never) => PromiseLike<unknown>;

/** Decorates a method that returns a promise. It works with standard decorators and with `experimentalDecorators`. */
export interface TransactionalDecorator {
  <Method extends AsyncMethod>(method: Method, context: { readonly kind: 'method' }): Method;
  <Method extends AsyncMethod>(target: object, key: string | symbol, descriptor: TypedPropertyDescriptor<Method>): void;
}

/** What reflect-metadata adds, where a program has loaded it. */
interface Metadata {
  getOwnMetadataKeys?(target: object): unknown[];
  getOwnMetadata(key: unknown, target: object): unknown;
  defineMetadata(key: unknown, value: unknown, target: object): void;
}

/** A decorator that passes each call of its method to `around`. */
export function decoratorFor(around: (call: () => unknown) => Promise<unknown>): TransactionalDecorator {
  const wrap = (method: unknown): AsyncMethod => {
    if (typeof method !== 'function')
      throw usage('@transactional() can only decorate a method. Elsewhere, call transaction(fn).');
    const wrapper = new Proxy(method, { apply: (_, self, args) => around(() => Reflect.apply(method, self, args)) });
    // NestJS and others keep a route's settings on its function.
    const metadata = Reflect as unknown as Metadata;
    for (const key of metadata.getOwnMetadataKeys?.(method) ?? []) {
      metadata.defineMetadata(key, metadata.getOwnMetadata(key, method), wrapper);
    }
    return wrapper as AsyncMethod;
  };
  const decorator = (target: unknown, context: unknown, descriptor?: PropertyDescriptor): unknown => {
    if (typeof context === 'object') return wrap((context as { kind?: string } | null)?.kind === 'method' && target);
    return { ...descriptor, value: wrap(descriptor?.value) };
  };
  return decorator as TransactionalDecorator;
}
