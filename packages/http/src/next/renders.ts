// Tells a render from a server action or a route handler: React's `cache` remembers only in a render.
import { cache } from 'react';
import { state } from './state.js';

/** Adds this bundle's React. That of the Pages Router may come first, and never renders a server component. */
export function watchRenders(): void {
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
