import { type SingletonClass, singletonClasses } from './singletons.js';

/** A singleton, and what a container needs to know of it. */
export interface SingletonPlan {
  key: string;
  /** The keys of its dependencies, which all come before it. */
  holds: string[];
  type: SingletonClass;
}

const shapes = Object.entries<SingletonClass>(singletonClasses);

/**
 * The singletons of an application, from the bottom up. Each holds the one before it, so the top reaches them all, and
 * those at a half and a third of its height. The top dozen are one of each class, under the name of that class.
 */
export function singletonPlans(size: number): SingletonPlan[] {
  const at = (height: number): Omit<SingletonPlan, 'holds'> => {
    const depth = size - 1 - height;
    const [name, type] = shapes[depth % shapes.length] as [string, SingletonClass];
    return { key: depth < shapes.length ? name : `${name}${depth}`, type };
  };
  return Array.from({ length: size }, (_, height) => {
    const below = height > 0 ? [height - 1, Math.floor(height / 2), Math.floor(height / 3)] : [];
    return { ...at(height), holds: below.map((each) => at(each).key) };
  });
}
