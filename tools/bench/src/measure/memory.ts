import { CHAIN_ADDS, Settings, wire } from '../services.js';
import type { Subject } from '../subject.js';
import { checkResult, countWork, implementation } from './checks.js';
import { liveBytes } from './heap.js';
import type { ReadingMeasure, Task } from './measure.js';

async function bytesForEach(size: number, make: (n: number) => object): Promise<number> {
  const held = new Array<object | undefined>(size).fill(undefined);
  const before = await liveBytes();
  for (let n = 0; n < size; n++) held[n] = make(n);
  // Reading `held` after the collection is what keeps it alive.
  return ((await liveBytes()) - before) / held.length;
}

async function readOpen(subject: Subject, { size }: Task): Promise<number> {
  await subject.warm?.();
  const settings = new Settings();
  const services = await bytesForEach(size, () => wire(settings));
  const checkWork = countWork();
  const open = implementation(subject, 'openScopes')();
  const scopes = await bytesForEach(size, (n) => {
    const { total, scope } = open(n);
    checkResult(total, n + CHAIN_ADDS);
    return scope;
  });
  checkWork({ singletons: 1, scoped: 3 * size });
  return scopes - services;
}

async function readClosed(subject: Subject, { size }: Task): Promise<number> {
  await subject.warm?.();
  const checkWork = countWork();
  const step = implementation(subject, 'closedScopes')();
  const heapAfter = async (scopes: number): Promise<number> => {
    for (let n = 0; n < scopes; n++) checkResult(await step(n), n + CHAIN_ADDS);
    return liveBytes();
  };
  const warmUp = Math.ceil(size / 20);
  const before = await heapAfter(warmUp);
  const after = await heapAfter(size);
  // One more, so that the subject is still in use, with all that it may have leaked, when the heap is read.
  checkResult(await step(0), CHAIN_ADDS);
  const scopes = warmUp + size + 1;
  checkWork({ singletons: 1, scoped: 3 * scopes, disposed: scopes });
  return after - before;
}

/** The heap that one open scope holds, less that of its three services. */
export const openScopeMemory: ReadingMeasure = { kind: 'reading', unit: 'bytes', read: readOpen };

/** How far the heap grows over `size` scopes that each dispose a service. */
export const closedScopeMemory: ReadingMeasure = { kind: 'reading', unit: 'bytes', read: readClosed };
