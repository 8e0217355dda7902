// Prints the facts in which the runtimes differ.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { isBuilt, openScope, provide } from '@di/core';

function builds(action) {
  const handle = provide(() => ({}));
  action(handle);
  return isBuilt(handle);
}

async function hasUsing() {
  let use;
  try {
    use = new Function('return async (scope) => { await using held = scope; }')();
  } catch {
    return false;
  }
  let closed = false;
  const scope = openScope('job');
  scope.defer(async () => {
    closed = true;
  });
  await use(scope);
  assert.ok(closed);
  return true;
}

console.log(
  JSON.stringify({
    hasUsing: await hasUsing(),
    percentSBuildsObjects: builds((handle) => console.error('%s', handle)),
    showProxyBuilds: builds((handle) => inspect(handle, { showProxy: true })),
  }),
);
