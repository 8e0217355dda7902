import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');

test('a compile error for a promise, function or array states the fix', () => {
  const args = [tsc, '-p', join(import.meta.dirname, 'typing/messages'), '--pretty', 'false'];
  const errors = spawnSync(process.execPath, args, { encoding: 'utf8' }).stdout.split(/^\S.*error TS\d+/m);
  const [promise, callable, array] = ['use provideAsync', "option { kind: 'function' }", "option { kind: 'array' }"];
  const fixes = [promise, promise, promise, callable, callable, callable, array, array];
  expect(errors.slice(1)).toEqual(fixes.map((fix) => expect.stringContaining(fix)));
}, 60_000);
