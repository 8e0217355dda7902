// For `setupFiles`: gives each test a sandbox of its own, around its hooks too.
import type { Outcome } from '@di/core';
import { aroundEach } from 'vitest';
import { configuredSettings } from './configure.js';
import { open } from './open.js';

/** A sandbox keeps its own `timeoutMs`, and says what was stuck. Vitest's `hookTimeout` may be shorter. */
const NO_TIME_LIMIT = 0;

aroundEach(async (runTest, { task }) => {
  const { container, close } = open(configuredSettings(), false);
  // `runTest` resolves even if the test fails. Vitest adds the errors to those of the test's earlier attempts.
  const earlierErrors = task.result?.errors?.length ?? 0;
  try {
    await container.run(runTest);
  } finally {
    await close(outcomeOf(task.result?.errors?.[earlierErrors]));
  }
}, NO_TIME_LIMIT);

/** Vitest keeps only a plain copy of what a test threw. */
function outcomeOf(copy: object | undefined): Outcome {
  return copy === undefined ? { ok: true } : { ok: false, error: Object.assign(new Error(), copy) };
}
