import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { json, text } from 'node:stream/consumers';
import { expect, onTestFinished } from 'vitest';

/** Runs the built application until the test ends. With NODE_OPTIONS, a warning in it fails the test file. */
export function launch(settings) {
  const env = { NODE_OPTIONS: process.env.NODE_OPTIONS, PORT: '0', ...settings };
  const child = spawn(process.execPath, [join(import.meta.dirname, '../../dist/main.js')], { env });
  const lines = [];
  createInterface(child.stdout).on('line', (line) => lines.push(JSON.parse(line)));
  const exited = Promise.all([once(child, 'close'), text(child.stderr)]).then(([[code], stderr]) => ({ code, stderr }));
  const kill = (signal) => {
    child.kill(signal);
    return exited;
  };
  onTestFinished(() => kill('SIGTERM'));
  const logged = async (msg) => {
    const find = () => lines.find((line) => line.msg === msg);
    await expect.poll(() => find() ?? child.exitCode ?? child.signalCode).not.toBeNull();
    return find() ?? expect.fail(`It exited before "${msg}": ${(await exited).stderr}`);
  };
  return { lines, exited, kill, logged };
}

export async function start(settings) {
  const app = launch(settings);
  return { ...app, url: (await app.logged('Listening')).url };
}

/** A billing service that records its calls. It answers each with the status that `answer` returns. */
export async function startBilling(answer = (_call) => 200) {
  const calls = [];
  const server = createServer(async (request, response) => {
    const { authorization, 'x-request-id': requestId, 'idempotency-key': key } = request.headers;
    const call = { ...(await json(request)), path: request.url, authorization, requestId, key };
    calls.push(call);
    response.writeHead(await answer(call)).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { calls, url: `http://127.0.0.1:${server.address().port}` };
}

export const never = new Promise(() => {});

export function gate() {
  const gate = {};
  gate.opened = new Promise((open) => Object.assign(gate, { open }));
  return gate;
}
