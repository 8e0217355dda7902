// Warnings go to a file, so that they count however a process ends and whatever becomes of its output.
import { randomUUID } from 'node:crypto';
import { appendFileSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A path for a log. The file exists only once there is a warning. */
export function newLog() {
  return join(tmpdir(), `di-warnings-${randomUUID()}`);
}

/** Writes this process's DI_* warnings to `log`. */
export function record(log) {
  // The 'warning' event comes a tick later, and so never if the program exits first.
  process.emitWarning = new Proxy(process.emitWarning, {
    apply(emit, self, args) {
      const [warning, options, positionalCode] = args;
      const code = warning?.code ?? options?.code ?? positionalCode;
      if (String(code).startsWith('DI_')) appendFileSync(log, `${JSON.stringify([code, String(warning)])}\n`);
      return Reflect.apply(emit, self, args);
    },
  });
}

/** The NODE_OPTIONS with which a program, and those that it starts, write to `log`. */
export function nodeOptionsFor(log) {
  const preload = new URL(`preload.js?${new URLSearchParams({ log })}`, import.meta.url);
  return `${process.env.NODE_OPTIONS ?? ''} --import=${preload}`.trim();
}

/** Removes `log`. Gives a line for each warning in it that is not expected, and for each expected code that it lacks. */
export function takeFaults(log, expected) {
  const lines = existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : [];
  rmSync(log, { force: true });
  const fired = lines.map((line) => JSON.parse(line));
  const unexpected = fired.filter(([code]) => !expected.includes(code));
  const missing = expected.filter((wanted) => !fired.some(([code]) => code === wanted));
  return [
    ...unexpected.map(([code, message]) => `Unexpected warning ${code}: ${message}`),
    ...missing.map((code) => `The expected warning ${code} did not fire.`),
  ];
}
