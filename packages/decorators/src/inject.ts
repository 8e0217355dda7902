import { DiError } from '@di/core';
import { check } from './checks.js';
import { handleOf, isFunction, nameOf, recordInjection } from './registry.js';
import type { AbstractClass, ParametersOf } from './types.js';

/** The instance that `@inject` gives for its argument. */
type Injected<Given> =
  Given extends AbstractClass<infer Instance>
    ? Instance
    : Given extends () => infer Later
      ? Later extends AbstractClass<infer Instance>
        ? Instance
        : Later
      : never;

/** No constraint if the parameter can take what is injected, which for a function may be the function itself. */
type Fits<Given, Parameter> = [Given] extends [Parameter]
  ? unknown
  : [Injected<Given>] extends [never]
    ? Mismatch<Parameter>
    : [Injected<Given>] extends [Parameter]
      ? unknown
      : Mismatch<Parameter>;

interface Mismatch<Parameter> {
  'What @inject() injects does not match the type of this parameter': Parameter;
}

/**
 * Says what to inject into a constructor parameter when its type is not enough. Pass a handle for an interface, or
 * `() => Class` for a class that is defined later. It needs `experimentalDecorators`. With standard decorators, use the
 * `deps` option of `@service` instead.
 *
 * `constructor(@inject(logger) log: Logger, @inject(() => Orders) orders: Ref<Orders>) {}`
 */
export function inject<Given extends object>(
  dependency: Given,
): <Target extends AbstractClass, Index extends number>(
  target: Target & Fits<Given, ParametersOf<Target>[Index]>,
  key: undefined,
  index: Index,
) => void;
export function inject(dependency: unknown): (target: unknown, key: unknown, index: unknown) => void {
  return (target, key, index) => {
    if (!isFunction(target) || key !== undefined || typeof index !== 'number') {
      throw check.usage("@inject() is for a constructor's parameters. In a field, assign the handle itself.");
    }
    if (!handleOf(dependency) && !isFunction(dependency)) {
      const name = nameOf(target);
      const text = `@inject() on parameter ${index + 1} of ${name} needs a handle or a class. If modules import each other, write @inject(() => …).`;
      throw new DiError('DI_USAGE', text, { path: [name] });
    }
    // Unlike a class, an arrow function has no prototype.
    const isLater = !handleOf(dependency) && !Object.hasOwn(dependency as object, 'prototype');
    recordInjection(target, index, isLater ? (dependency as () => unknown) : () => dependency);
  };
}
