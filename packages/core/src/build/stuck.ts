// A factory that waits for something which never comes keeps nothing running, so the process would end without a word.
import { attach, detach, itemsOf } from '../base/list.js';
import { nodeProcess } from '../platform/process.js';
import type { Pending } from '../state/model.js';
import { runtime } from '../state/runtime.js';
import { warn } from '../state/warn.js';

const LISTENER = Symbol.for('@di/core/stuck');

let isListening = false;

export function noteStart(pending: Pending): void {
  runtime.inFlight = attach(runtime.inFlight, pending);
  if (isListening) return;
  isListening = true;
  // One listener, however often this package is evaluated again.
  const process = nodeProcess();
  const earlier = process?.listeners?.('beforeExit').find((listener) => LISTENER in listener);
  if (earlier) process?.off('beforeExit', earlier);
  process?.on?.('beforeExit', Object.assign(reportStuck, { [LISTENER]: true }));
}

export function noteEnd(pending: Pending): void {
  runtime.inFlight = detach(runtime.inFlight, pending);
}

function reportStuck(): void {
  for (const { provider } of itemsOf(runtime.inFlight)) {
    const text =
      'is still being built, and the process has nothing left to do. Make its factory settle, for example with a timeout.';
    warn('DI_STUCK', provider, text);
  }
}
