// A copy of the example with test routes laid over it, and Next's commands in it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'vitest';

const EXAMPLE = join(import.meta.dirname, '../..');
const NEXT = createRequire(import.meta.url).resolve('next/dist/bin/next');

export const SOURCES = ['app', 'services', 'instrumentation.ts', 'next.config.js', 'tsconfig.json'];

/** Makes a project of the example's `sources` and the folders of test/fixtures. It lies inside, to find the packages. */
export function copyProject(name, sources, fixtures) {
  const folder = join(EXAMPLE, '.copies', name);
  removeProject(folder);
  for (const source of sources) cpSync(join(EXAMPLE, source), join(folder, source), { recursive: true });
  for (const fixture of fixtures) cpSync(join(EXAMPLE, 'test/fixtures', fixture), folder, { recursive: true });
  return folder;
}

export function removeProject(folder) {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

/** Next gets nothing of this process's environment but the path and the warning guard. */
function runNext(folder, args, settings) {
  const { PATH, NODE_OPTIONS } = process.env;
  const env = { PATH, NODE_OPTIONS, NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1', ...settings };
  const child = spawn(process.execPath, [NEXT, ...args], { cwd: folder, env });
  const run = { child, output: '', exited: once(child, 'close').then(([code]) => code) };
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      run.output += text;
    });
  }
  return run;
}

/** Gives the output of `next build`. */
export async function build(folder) {
  const run = runNext(folder, ['build']);
  if ((await run.exited) !== 0) throw new Error(run.output);
  return run.output;
}

/** Runs `next start` or `next dev`. A dev server asks a registry for versions once a browser connects, so none may. */
export async function serve(folder, command, settings) {
  const run = runNext(folder, [command, '--hostname', '127.0.0.1', '--port', '0'], settings);
  const stop = () => {
    run.child.kill('SIGTERM');
    return run.exited;
  };
  const url = await new Promise((ready, failed) => {
    run.child.stdout.on('data', () => run.output.includes('Ready in') && ready(/http:\S+/.exec(run.output)[0]));
    run.exited.then(() => failed(new Error(run.output)));
  });
  const events = (trace) =>
    [...run.output.matchAll(/^EVENT (.*)\n/gm)]
      .map(([, json]) => JSON.parse(json))
      .filter(([each]) => each === trace)
      .map(([, event]) => event);
  return {
    url,
    stop,
    events,
    output: () => run.output,
    count: (line) => run.output.split('\n').filter((each) => each === line).length,
    expectEvents: (trace, expected) => expect.poll(() => events(trace)).toEqual(expected),
  };
}
