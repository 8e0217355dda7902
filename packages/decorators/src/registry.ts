// What the decorators record. It is kept on the classes under `Symbol.for`, where every copy of this package finds it.
import 'reflect-metadata';
import { isHandle } from '@di/core';
import { HANDLE, handleBehind } from '@di/helpers';
import type { AbstractClass } from './types.js';

const DEPS = Symbol.for('@di/decorators/deps');
const SCOPE = Symbol.for('@di/decorators/scope');
const IMPLEMENTATION = Symbol.for('@di/decorators/implementation');
const INJECTIONS = Symbol.for('@di/decorators/injections');

/** What a class itself says of its constructor's parameters. */
export interface Declaration {
  deps: (() => unknown) | undefined;
  /** By position, the parameters with `@inject`. */
  injections: (() => unknown)[] | undefined;
  /** By position, the types that the compiler emitted. */
  types: unknown[] | undefined;
}

export function declarationOf(target: object): Declaration {
  return {
    deps: Reflect.getOwnMetadata(DEPS, target),
    injections: Reflect.getOwnMetadata(INJECTIONS, target),
    types: Reflect.getOwnMetadata('design:paramtypes', target),
  };
}

export function recordInjection(target: object, index: number, dependency: () => unknown): void {
  const injections = declarationOf(target).injections ?? [];
  injections[index] = dependency;
  Reflect.defineMetadata(INJECTIONS, injections, target);
}

export function recordService(
  target: object,
  handle: object,
  deps: Declaration['deps'],
  scope: string | undefined,
): void {
  Object.defineProperty(target, HANDLE, { value: handle });
  Reflect.defineMetadata(DEPS, deps, target);
  if (scope !== undefined) Reflect.defineMetadata(SCOPE, scope, target);
}

/** Makes `base` stand for the handle of the service `name`. */
export function recordImplementation(base: object, handle: object, name: string): void {
  Object.defineProperty(base, HANDLE, { value: handle });
  Reflect.defineMetadata(IMPLEMENTATION, name, base);
}

/** The name of the service that has `base` as its option `as`. */
export function implementationOf(base: object): string | undefined {
  return Reflect.getOwnMetadata(IMPLEMENTATION, base);
}

/** The option `scope` of the nearest class that has one, among `target` and those that it extends. */
export function writtenScopeOf(target: object): string | undefined {
  for (let owner: unknown = target; isFunction(owner); owner = Object.getPrototypeOf(owner)) {
    if (Reflect.hasOwnMetadata(SCOPE, owner)) return Reflect.getOwnMetadata(SCOPE, owner);
  }
  return undefined;
}

/** The handle that `value` is or stands for. A subclass does not stand for its parent's. */
export function handleOf(value: unknown): object | undefined {
  return handleBehind(value, isHandle);
}

/** Whether `value` is a function and no handle, whose members could not be read without building it. */
export function isFunction(value: unknown): value is AbstractClass {
  return typeof value === 'function' && !isHandle(value);
}

export function nameOf(target: AbstractClass): string {
  return (typeof target.name === 'string' && target.name) || 'anonymous class';
}
