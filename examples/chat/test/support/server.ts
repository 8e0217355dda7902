import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { fileURLToPath } from 'node:url';
import { createParser } from 'eventsource-parser';
import { onTestFinished } from 'vitest';
import { createApp } from '../../src/http/app.js';
import { useDatabase } from './database.js';

/** Serves from this test's sandbox, so the test sees and overrides the server's own services. */
export async function serve(extend = (_app) => {}) {
  const database = await useDatabase();
  const app = createApp();
  extend(app);
  const url = await app.listen({ host: '127.0.0.1', port: 0 });
  onTestFinished(() => {
    app.server.closeAllConnections();
    return app.close();
  });
  return { app, database, ...clientOf(url) };
}

/** Runs the built service as a process of its own. It rejects with the output if that exits before it listens. */
export async function spawnServer(env) {
  const main = fileURLToPath(new URL('../../dist/main.js', import.meta.url));
  // With NODE_OPTIONS, a warning in the service fails this test file.
  const child = spawn(process.execPath, [main], { env: { NODE_OPTIONS: process.env.NODE_OPTIONS, PORT: '0', ...env } });
  const exited = once(child, 'close').then(([code, signal]) => code ?? signal);
  const stop = (signal = 'SIGTERM') => {
    child.kill(signal);
    return exited;
  };
  onTestFinished(() => stop());
  let output = '';
  const url = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        const found = /Chat is at (\S+)\n/.exec(output);
        if (found) resolve(found[1]);
      });
    }
    exited.then((code) => reject(new Error(`Exit ${code}: ${output}`)));
  });
  return { pid: child.pid, stop, output: () => output, ...clientOf(url) };
}

function clientOf(url) {
  const call = async (path, { token = undefined, body = undefined, headers = {} } = {}) => {
    const response = await fetch(url + path, {
      method: body === undefined ? 'GET' : 'POST',
      headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }), ...headers },
      body: typeof body === 'object' && !(body instanceof Uint8Array) ? JSON.stringify(body) : body,
    });
    return { status: response.status, body: await response.json() };
  };

  const signIn = async (name = 'Ada') => {
    const { token } = (await call('/api/sign-in', { body: { name } })).body;
    return { token, say: (text) => call('/api/messages', { token, body: { text } }) };
  };

  /** A response that nobody reads yet. */
  const open = async (path, headers = {}) => {
    const request = get(url + path, { headers, agent: false }).on('error', () => {});
    const [response] = await once(request, 'response');
    const ended = new Promise((resolve) => response.on('close', () => resolve(response.complete ? 'whole' : 'cut')));
    return Object.assign(response.setEncoding('utf8'), { ended });
  };

  const follow = async (query = '', headers = {}) => readEvents(await open(`/api/events${query}`, headers));

  return { url, call, signIn, open, follow };
}

export function readEvents(response) {
  const events = [];
  const parser = createParser({ onEvent: (event) => events.push(event) });
  response.on('data', (chunk) => parser.feed(chunk));
  return {
    ids: () => events.map((event) => event.id),
    texts: () => events.map((event) => JSON.parse(event.data).text),
    leave: () => response.destroy(),
    ended: response.ended,
  };
}
