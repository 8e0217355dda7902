// A factory that waits for something which never comes keeps nothing running, so the process would end without a word.
import { attach, detach, itemsOf } from '../base/list.js';
import { nodeProcess } from '../platform/process.js';
import type { AsyncBuild } from '../state/model.js';
import { runtime } from '../state/runtime.js';
import { warn } from '../state/warn.js';

const LISTENER = Symbol.for('@di/core/stuck');

let isListening = false;

export function noteStart(asyncBuild: AsyncBuild): void {
  runtime.asyncBuilds = attach(runtime.asyncBuilds, asyncBuild);
  if (isListening) return;
  isListening = true;
  // This package may be evaluated again and again, as in tests, and must leave only one listener.
  const process = nodeProcess();
  const earlier = process?.listeners?.('beforeExit').find((listener) => LISTENER in listener);
  if (earlier) process?.off('beforeExit', earlier);
  process?.on?.('beforeExit', Object.assign(reportStuck, { [LISTENER]: true }));
}

export function noteEnd(asyncBuild: AsyncBuild): void {
  runtime.asyncBuilds = detach(runtime.asyncBuilds, asyncBuild);
}

function reportStuck(): void {
  for (const { provider } of itemsOf(runtime.asyncBuilds)) {
    const text =
      'is still being built, and the process has nothing left to do. Make its factory settle, for example with a timeout.';
    warn('DI_STUCK', provider, text);
  }
}
