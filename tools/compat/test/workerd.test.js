import { spawn } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { visit, visitHono } from '../consumer/http/client.js';
import { bundle, consumer, emptyFolder, expectAllPassed, installed, nodes, run } from './consumer.js';

const folder = emptyFolder();
let workerd;
let origins;
const text = async (path) => (await fetch(origins.checks + path)).text();

beforeAll(async () => {
  // Wrangler's conditions: `workerd` must win over `browser`.
  const options = { format: 'esm', conditions: ['workerd', 'worker', 'browser'], external: ['node:*'] };
  writeFileSync(join(folder, 'main.js'), await bundle({ entryPoints: ['workerd/worker.js'], ...options }));
  cpSync(join(consumer, 'workerd/config.capnp'), join(folder, 'config.capnp'));
});

beforeEach(async () => {
  workerd = spawn(installed('@cloudflare/workerd-linux-64/bin/workerd'), ['serve', 'config.capnp', '--control-fd=3'], {
    cwd: folder,
    stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
  });
  origins = {};
  for await (const line of createInterface(workerd.stdio[3])) {
    const { socket, port } = JSON.parse(line);
    origins[socket] = `http://127.0.0.1:${port}`;
    if (origins.checks && origins.hono && origins.plain) return;
  }
  throw new Error('workerd ended before it listened.');
});

afterEach(() => workerd.kill('SIGKILL'));

test('the packages run', async () => expectAllPassed(await text('/packages')));
test('Hono keeps requests apart, and disposes after the response', () => visitHono(origins.hono));
test('a fetch handler does too', () => visit(origins.plain));

test('a WebSocket keeps its scope with the recipe of the manual', async () => {
  // Node 20 has no WebSocket client. It has to exit, as workerd leaves it to the app to answer a close.
  const script = `
    await (await import('./http/client.js')).visitChat('${origins.hono}');
    process.stdout.write('visited', () => process.exit());`;
  expect(await run([...nodes['Node 22'], '--input-type=module', '-e', script])).toBe('visited');
});

test('a singleton that holds an I/O object serves only the request that built it', async () => {
  expect(await text('/io-singleton')).toBe('text');
  expect(await text('/io-singleton')).toContain('Cannot perform I/O on behalf of a different request');
});

test('an async singleton that its request stopped waiting for is finished', async () => {
  await text('/start-slow');
  expect([await text('/slow'), await text('/slow')]).toEqual(['1,1', '1,1']);
});

test('one that was cancelled with its request is built by the next use', async () => {
  await text('/start-slow-and-end');
  expect([await text('/slow'), await text('/slow')]).toEqual(['2,2', '2,2']);
});
