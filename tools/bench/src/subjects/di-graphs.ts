import { createContainer, openScope, provide, provideAsync, resolveAsync } from '@di/core';
import { counts, Settings } from '../services.js';
import type { Subject } from '../subject.js';
import { warm } from './di-warm.js';

const scope = 'request';

class Link {
  offset = 1;
  constructor(readonly previous?: Link) {
    counts.scoped++;
  }
  add(n: number): number {
    return n + this.offset;
  }
}

function callEach(handles: { add(n: number): number }[]): number {
  return handles.reduce((total, handle) => handle.add(total), 0);
}

/** Singletons that do not depend on each other, in a container of their own. */
export const singletons: Subject = {
  warm,
  async graph(size) {
    const handles = Array.from({ length: size }, () => provide(() => new Settings(), { name: 'settings' }));
    const container = createContainer();
    return { total: container.run(() => callEach(handles)), close: () => container.close() };
  },
};

/** Request providers that each list the one before in `uses`. The first is async, and a request readies the last. */
export const usesChain: Subject = {
  warm,
  async graph(size) {
    let last: Link = provideAsync(async () => new Link(), { name: 'link', scope });
    const handles = [last];
    while (handles.length < size) {
      const previous = last;
      last = provide(() => new Link(previous), { name: 'link', scope, uses: [previous] });
      handles.push(last);
    }
    const request = openScope(scope);
    await request.run(() => resolveAsync(last));
    return { total: request.run(() => callEach(handles)), close: () => request.close() };
  },
};
