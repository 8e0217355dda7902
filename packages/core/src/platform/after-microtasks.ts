import { unfaked } from '@di/helpers';
import { nodeProcess } from './process.js';

/** Calls `callback` once the current chain of promises has run as far as it can without I/O. */
export function afterMicrotasks(callback: () => void): void {
  const nextTick = unfaked(nodeProcess()?.nextTick, 'nextTick');
  // A tick that is asked for in a microtask comes after the whole queue of microtasks.
  if (nextTick) Promise.resolve().then(() => nextTick(callback));
  else setTimeout(callback);
}
