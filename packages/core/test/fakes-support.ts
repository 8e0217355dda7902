import { createContainer } from '@di/core';
import { internalsFor } from '@di/core/internal';
import { INTERNALS_VERSION } from '@di/helpers';

export const core = internalsFor('a test', INTERNALS_VERSION);

/** A container as @di/testing makes it. `reached` lists the live services that were refused in it. */
export function openBox(options?) {
  core.enableTesting();
  const container = createContainer(options);
  core.registerSandbox(container);
  const errors = core.collectLiveErrors(container);
  return Object.assign(container, { reached: () => errors().map(({ path }) => path.at(-1)) });
}

export async function inBox(body, options?) {
  const box = openBox(options);
  try {
    return await box.run(() => body(box));
  } finally {
    await box.close();
  }
}
