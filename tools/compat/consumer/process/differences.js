// Prints the facts in which the runtimes differ.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { currentContainer, isBuilt, openScope, provide } from '@di/core';
import { sandbox } from '@di/testing';
import { listen } from '../http/serve.js';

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

async function serverKeepsSandbox() {
  const { port, stop } = await listen((_, res) => res.end(String(currentContainer() !== undefined)));
  const kept = await (await fetch(`http://127.0.0.1:${port}`)).json();
  stop();
  return kept;
}

console.log(
  JSON.stringify({
    hasUsing: await hasUsing(),
    serverKeepsSandbox: await sandbox(serverKeepsSandbox),
    percentSBuildsObjects: builds((handle) => console.error('%s', handle)),
    showProxyBuilds: builds((handle) => inspect(handle, { showProxy: true })),
  }),
);
