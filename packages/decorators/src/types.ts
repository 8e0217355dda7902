import type { ProvideOptions } from '@di/core';

export type Class<Instance = object> = new (...args: never) => Instance;
export type AbstractClass<Instance = object> = abstract new (...args: never) => Instance;

export type InstanceOf<Target> = Target extends AbstractClass<infer Instance> ? Instance : never;
export type ParametersOf<Target> = Target extends abstract new (...args: infer Args) => unknown ? Args : never;

/** What can fill a parameter of type `T`: a handle, or a `@service` class. */
type Dependency<T> = (T & object) | AbstractClass<T & object>;
type Dependencies<Args> = { readonly [Index in keyof Args]: Dependency<Args[Index]> };

/** Options of `@service`: those of `provide`, `deps` and `as`. The default `name` is the class's. */
export interface ServiceOptions<Target extends Class, Base = InstanceOf<Target>>
  extends ProvideOptions<InstanceOf<Target>> {
  /** A class, abstract as a rule, that this one implements. `serviceOf` of it, and a parameter of its type, give this one. */
  as?: AbstractClass<Base> | undefined;
  /** A handle or `@service` class for each of the constructor's parameters. It takes the place of type metadata. */
  deps?: (() => Dependencies<ParametersOf<Target>>) | undefined;
}

/**
 * `T`, kept out of type metadata. Without it, ES modules that import each other fail as they load.
 *
 * `constructor(@inject(() => Orders) orders: Ref<Orders>) {}`
 */
export type Ref<T> = T;
