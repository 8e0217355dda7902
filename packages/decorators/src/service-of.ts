import { DiError } from '@di/core';
import { check } from './checks.js';
import { handleOf, isFunction, nameOf } from './registry.js';
import type { AbstractClass, InstanceOf } from './types.js';

/**
 * Returns the handle of a `@service` class, the same one each time. For a class that a service names in its `as`
 * option, it returns that service's handle. Nothing is built until first use. Throws `DI_USAGE` for any other class.
 */
export function serviceOf<Target extends AbstractClass>(target: Target): InstanceOf<Target> {
  if (!isFunction(target)) {
    const advice = target === undefined ? ' If modules import each other, call it inside a function.' : '';
    throw check.usage(`The argument of serviceOf() must be a class.${advice}`);
  }
  const handle = handleOf(target);
  if (handle) return handle as InstanceOf<Target>;
  const name = nameOf(target);
  const text = `${name} is no service. Put @service() on the class itself, above its other decorators, or import a class that has @service({ as: ${name} }).`;
  throw new DiError('DI_USAGE', text, { path: [name] });
}
