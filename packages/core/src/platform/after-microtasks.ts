import { nodeProcess } from './process.js';

/** Taken at import, because Jest's fake timers replace it. */
const nextTick: ((callback: () => void) => void) | undefined = /* @__PURE__ */ nodeProcess()?.nextTick;

/** Calls `callback` once the current chain of promises has run as far as it can without I/O. */
export function afterMicrotasks(callback: () => void): void {
  // A tick that is asked for in a microtask comes after the whole queue of microtasks.
  if (nextTick) Promise.resolve().then(() => nextTick(callback));
  else setTimeout(callback);
}
