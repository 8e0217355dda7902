// Follows docs/tutorial.md in an empty folder: it runs each `sh` block, saves each file, and compares each `console`
// block with what its commands print. Only the port is changed, to a free one.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ROOT } from '../../build/packages.js';
import { parse } from '../../docs-check/src/pages.js';
import { command, userEnv } from '../src/command.js';
import { artifacts, emptyFolder } from './consumer.js';

const PATIENT = { timeout: 120_000, interval: 100 };

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Runs a command that keeps running, as in a terminal of its own. */
function openTerminal(line, cwd) {
  const child = spawn('bash', ['-c', line], { cwd, env: userEnv(), detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const terminal = { output: '', isClosed: false, pressCtrlC: () => process.kill(-child.pid, 'SIGINT') };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (terminal.output += text));
  child.on('close', () => (terminal.isClosed = true));
  onTestFinished(() => terminal.isClosed || process.kill(-child.pid, 'SIGKILL'));
  return terminal;
}

test('the tutorial leads from an empty folder to a server and its tests', async () => {
  const page = readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8').replaceAll('3000', await freePort());
  const project = emptyFolder();
  const shell = (script) => command(['bash', '-ec', script], project, { DI: dirname(artifacts) });
  const outputs = {};
  let server;

  for (const { info, content } of parse(page).filter(({ type }) => type === 'fence')) {
    if (info === 'sh') await shell(content);
    else if (info !== 'console') writeFileSync(join(project, /^\/\/ (\S+)\n/.exec(content)[1]), content);
    else {
      for (const [, line, shown] of content.matchAll(/^\$ (.*)\n([^$]+)\n/gm)) {
        if (line === 'npm start') {
          server = openTerminal(line, project);
          await vi.waitFor(() => expect(server.output).toContain(shown), PATIENT);
        } else {
          outputs[line] = await shell(line);
          expect(outputs[line], line).toContain(shown);
        }
      }
    }
  }
  expect(Object.keys(outputs)).toHaveLength(5);
  await shell('npx tsc'); // now with the test file

  server.pressCtrlC();
  await vi.waitFor(() => expect(server.isClosed).toBe(true), PATIENT);
  expect(server.output.match(/^Mail to .*/gm)).toEqual(['Mail to Ada: Your tea is on its way.']);
  expect(server.output).toContain('Stopped.');
  expect(server.output).not.toContain('DI_');
}, 600_000);
