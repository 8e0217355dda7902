import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';

const root = join(import.meta.dirname, '../../..');

describe('a test file', () => {
  let run;
  const resultOf = (name) => JSON.parse(run.stdout).testResults.find((file) => file.name.endsWith(`${name}.case.js`));

  beforeAll(() => {
    const args = [join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--reporter=json', '--maxWorkers=1'];
    run = spawnSync(process.execPath, args, { cwd: join(import.meta.dirname, 'fixtures'), encoding: 'utf8' });
  }, 120_000);

  test.for([
    ['in a test', 'in-test', 'DI_SHARED_TOKEN: "user"'],
    ['while it is imported', 'at-import', 'DI_SHARED_TOKEN: "user"'],
    ['as its last sandbox closes', 'at-close', 'DI_BORROWED'],
    ['in a program that it starts, even one that is killed at once', 'in-program', 'DI_SHARED_TOKEN: "user"'],
  ])('fails for a warning %s', ([, name, text]) => {
    expect(resultOf(name)).toMatchObject({ status: 'failed', message: expect.stringContaining(text) });
    expect(run.status).toBe(1);
  });

  test("passes with another library's warning, which is still printed", () => {
    expect(resultOf('foreign').status).toBe('passed');
    expect(run.stderr).toContain('An old API');
  });
});

const examples = readdirSync(join(root, 'examples')).map((name) => [name, join(root, 'examples', name)]);

test.for(examples.filter(([, folder]) => existsSync(join(folder, 'package.json'))))(
  'the tests of the example %s are guarded',
  { timeout: 60_000 },
  async ([, folder]) => {
    const { default: config } = await import(join(folder, 'vitest.config.ts'));
    expect([config.test.setupFiles].flat()).toContain('warning-guard/vitest');
  },
);
