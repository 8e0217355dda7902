import { beforeAll, describe, expect, test } from 'vitest';
import { checkExamples } from '../src/check.js';
import { examplesOf } from '../src/examples.js';

const IMPORTS = "import { provideAsync, resolveAsync, runInScopeSync, supply, token } from '@di/core';";
const SHARED = "runInScopeSync('request', () => supply(token<object>('user'), {}));";
const SCOPED = "runInScopeSync('request', () => supply(token<object>('user', { scope: 'request' }), {}));";
const STUCK = 'void resolveAsync(provideAsync(() => new Promise<object>(() => {})));';

const script = (markers, code) => `~~~ts ${markers}\n${IMPORTS}\n${code}\n~~~\n`;
const testFile = (markers, code) =>
  script(`vitest ${markers}`, `import { test } from 'vitest';\ntest('it', () => { ${code} });`);

async function outputsOf(pages) {
  const { failures } = await checkExamples(Object.entries(pages).flatMap(([page, text]) => examplesOf(page, text)));
  return Object.fromEntries(failures.map(({ place, output }) => [place.split(':')[0], output]));
}

describe.for([
  ['a script', script],
  ['a test file', testFile],
])('%s', ([, example]) => {
  let outputs;
  beforeAll(async () => {
    outputs = await outputsOf({
      correct: example('', SCOPED),
      unmarked: example('', SHARED),
      marked: example('warns=DI_SHARED_TOKEN', SHARED),
      silent: example('warns=DI_SHARED_TOKEN', SCOPED),
      other: example('warns=DI_BORROWED', SHARED),
    });
  }, 120_000);

  test('passes with no warning, or with the one that it is marked with', () => {
    expect(Object.keys(outputs)).toEqual(['unmarked', 'silent', 'other']);
  });

  test('fails with a warning that it is not marked with', () => {
    expect(outputs.unmarked).toContain('Unexpected warning DI_SHARED_TOKEN: "user"');
    expect(outputs.other).toContain('Unexpected warning DI_SHARED_TOKEN: "user"');
  });

  test('fails without the warning that it is marked with', () => {
    expect(outputs.silent).toContain('The expected warning DI_SHARED_TOKEN did not fire.');
    expect(outputs.other).toContain('The expected warning DI_BORROWED did not fire.');
  });
});

test('a warning counts as a script ends, and a script may be marked with two', { timeout: 120_000 }, async () => {
  const outputs = await outputsOf({
    exiting: script('', `${SHARED} process.exit(0);`),
    stuck: script('', STUCK),
    both: script('warns=DI_STUCK warns=DI_SHARED_TOKEN', SHARED + STUCK),
  });
  expect(outputs).toEqual({
    exiting: expect.stringContaining('DI_SHARED_TOKEN'),
    stuck: expect.stringContaining('DI_STUCK'),
  });
});

test.for([
  ['warns', 'unknown marker "warns"'],
  ['warns=shared', 'unknown marker "warns=shared"'],
  ['no-run warns=DI_STUCK', 'an example that is not run cannot warn'],
])('the markers "%s" are refused', ([markers, message]) => {
  expect(() => examplesOf('page.md', script(markers, ''))).toThrow(`page.md:1: ${message}`);
});
