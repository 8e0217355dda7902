import type { ProvideOptions } from '@di/core';

export type Class<Instance = object> = new (...args: never) => Instance;
export type AbstractClass<Instance = object> = abstract new (...args: never) => Instance;

export type InstanceOf<Target> = Target extends AbstractClass<infer Instance> ? Instance : never;
export type ParametersOf<Target> = Target extends abstract new (...args: infer Args) => unknown ? Args : never;

/** What can fill a parameter of type `T`: a handle, or a `@service` class. */
type Dependency<T> = (T & object) | AbstractClass<T & object>;
type Dependencies<Args> = { readonly [Index in keyof Args]: Dependency<Args[Index]> };

/** Options of `@service`: those of `provide`, plus `deps` and `as`. The default `name` is the class's name. */
export interface ServiceOptions<Target extends Class, Base = InstanceOf<Target>>
  extends ProvideOptions<InstanceOf<Target>> {
  /**
   * A class that this one implements, usually an abstract one. `serviceOf(Base)` then returns this service, and
   * constructor parameters of type `Base` receive it.
   */
  as?: AbstractClass<Base> | undefined;
  /** Returns a handle or `@service` class for each constructor parameter. It is used instead of type metadata. */
  deps?: (() => Dependencies<ParametersOf<Target>>) | undefined;
}

/**
 * The same type as `T`, but left out of decorator metadata. Use it for a parameter whose class comes from a circular
 * import, where ES modules would otherwise throw as they load.
 *
 * `constructor(@inject(() => Orders) orders: Ref<Orders>) {}`
 */
export type Ref<T> = T;
