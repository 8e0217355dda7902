// Jest runs no `beforeEach` or `afterEach` for a concurrent test, so its own function opens and closes its sandbox.
import type { Outcome } from '@di/core';
import { configuredSettings } from '../configure.js';
import { type OpenSandbox, open, runAndClose } from '../open.js';
import { callToEnd, isGenerator, runningIn } from './bodies.js';
import { failTest, onTestDone, outcomeOf, type Test } from './circus.js';

/** `onLateClose` gets the closing of a sandbox that Jest is not waiting for, as after a timeout. It never rejects. */
export function wrapConcurrentTest(test: Test, onLateClose: (closing: Promise<void>) => void): void {
  const body = test.fn;
  /** The sandbox of the current attempt, until it starts to close. */
  let running: OpenSandbox | undefined;

  function start(): OpenSandbox {
    const { container, close } = open(configuredSettings(), false);
    const sandbox = {
      container,
      async close(outcome: Outcome): Promise<void> {
        if (running !== sandbox) return;
        running = undefined;
        await close(outcome);
      },
    };
    running = sandbox;
    return sandbox;
  }

  test.fn = isGenerator(body)
    ? runningIn(() => start().container, body)
    : function (this: unknown) {
        return runAndClose(start(), () => callToEnd(body, this));
      };
  onTestDone(test, () => {
    if (running) onLateClose(running.close(outcomeOf(test)).catch((error) => failTest(test, error)));
  });
}
