import { check } from './checks.js';

type AsyncMethod = (this: never, ...args: never) => PromiseLike<unknown>;

/** Decorates a method that returns a promise. It works with standard decorators and with `experimentalDecorators`. */
export interface TransactionalDecorator {
  <Method extends AsyncMethod>(method: Method, context: { readonly kind: 'method' }): Method;
  <Method extends AsyncMethod>(target: object, key: string | symbol, descriptor: TypedPropertyDescriptor<Method>): void;
}

/** The functions that reflect-metadata adds to `Reflect`, if the application has loaded it. */
interface Metadata {
  getOwnMetadataKeys?(target: object): unknown[];
  getOwnMetadata(key: unknown, target: object): unknown;
  defineMetadata(key: unknown, value: unknown, target: object): void;
}

/** A decorator that passes each call of its method to `around`. */
export function decoratorFor(around: (call: () => unknown) => Promise<unknown>): TransactionalDecorator {
  const wrap = (method: unknown): AsyncMethod => {
    if (typeof method !== 'function')
      throw check.usage('@transactional() can only decorate a method. Elsewhere, call transaction(fn).');
    const wrapper = new Proxy(method, { apply: (_, self, args) => around(() => Reflect.apply(method, self, args)) });
    // NestJS and others keep a route's settings as metadata of its method, so the wrapper needs a copy.
    const metadata = Reflect as unknown as Metadata;
    for (const key of metadata.getOwnMetadataKeys?.(method) ?? []) {
      metadata.defineMetadata(key, metadata.getOwnMetadata(key, method), wrapper);
    }
    return wrapper as AsyncMethod;
  };
  const decorator = (target: unknown, context: unknown, descriptor?: PropertyDescriptor): unknown => {
    // A standard decorator gets the method and a context object. A legacy one gets a prototype, a key and a descriptor.
    if (typeof context === 'object') {
      const isMethod = (context as { kind?: string } | null)?.kind === 'method';
      return wrap(isMethod ? target : undefined);
    }
    return { ...descriptor, value: wrap(descriptor?.value) };
  };
  return decorator as TransactionalDecorator;
}
