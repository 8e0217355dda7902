// Finds out whether the caller is in a render, as opposed to a server action or a route handler. A function that is
// wrapped in React's `cache` returns the same object twice only during a render, so that object identifies the render.
import { cache } from 'react';
import { state } from './state.js';

/**
 * Registers this bundle's copy of React. Every copy is registered, because the first may be that of the Pages Router,
 * which never renders a server component.
 */
export function registerReact(): void {
  if (state.renderFinders.has(cache)) return;
  const mark = cache(() => ({}));
  state.renderFinders.set(cache, () => {
    const first = mark();
    return first === mark() ? first : undefined;
  });
}

/** An object that stands for the render which the caller is in, if any. */
export function currentRender(): object | undefined {
  return [...state.renderFinders.values()].map((find) => find()).find(Boolean);
}
