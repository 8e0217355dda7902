import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';

const SHARED = ['@di/core', '@di/inspect', new URL('requests.js', import.meta.url).href];

/**
 * Runs `main` in a process of its own, with its output on pipes. The process must end by itself and with code 0.
 * `main` is sent as source text, so it can use only its argument: the exports of `imports`, and of the modules above.
 */
export async function runProgram(main, { imports = [], env } = {}) {
  const source = `
    import { writeSync } from 'node:fs';
    const modules = await Promise.all(${JSON.stringify([...SHARED, ...imports])}.map((name) => import(name)));
    writeSync(3, JSON.stringify({ result: await (${main})(Object.assign({}, ...modules)) }));`;
  const child = spawn(process.execPath, ['--input-type=module', '--eval', source], {
    cwd: import.meta.dirname,
    // A proxy from the environment would take axios's requests away from loopback.
    env: { ...process.env, no_proxy: '127.0.0.1', ...env },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    timeout: 40_000,
    killSignal: 'SIGKILL',
  });
  const output = child.stdio.slice(1).map((stream) => text(stream));
  const [[code], stdout, stderr, report] = await Promise.all([once(child, 'exit'), ...output]);
  if (code !== 0) throw new Error(`The program ${child.killed ? 'did not end' : `exited with ${code}`}:\n${stderr}`);
  return { result: JSON.parse(report || '{}').result, stdout, stderr };
}

export const parseLines = (output) =>
  output
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
