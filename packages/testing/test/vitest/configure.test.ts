import { provide, resolve } from '@di/core';
import { configureSandbox, sandbox } from '@di/testing';
import { beforeAll, describe, expect, test } from 'vitest';

const pool = provide(() => ({}));
const session = provide(() => ({}), { name: 'session', scope: 'request' });
const usage = (words) => expect.objectContaining({ code: 'DI_USAGE', message: expect.stringContaining(words) });

configureSandbox({ share: [pool] });
const realPool = resolve(pool);

test("the entry's sandbox shares what configureSandbox lists", () => {
  expect(resolve(pool)).toBe(realPool);
});

test('sandbox() keeps its own options', async () => {
  expect(await sandbox(() => resolve(pool))).not.toBe(realPool);
});

test('configureSandbox is refused inside a test', () => {
  expect(() => configureSandbox({})).toThrow(usage('Call it in a set-up file'));
});

describe('after bad options, which are refused at once', () => {
  beforeAll(() => {
    expect(() => configureSandbox()).toThrow(usage('must be an object'));
    expect(() => configureSandbox({ shared: [] })).toThrow(usage('configureSandbox() has no option "shared"'));
    expect(() => configureSandbox({ timeoutMs: -1 })).toThrow(usage('"timeoutMs" of configureSandbox()'));
    expect(() => configureSandbox({ share: pool })).toThrow(usage('"share" of configureSandbox()'));
    expect(() => configureSandbox({ share: [session] })).toThrow(usage('"session" lives in "request" scopes'));
  });

  test('the earlier options hold', () => {
    expect(resolve(pool)).toBe(realPool);
  });
});

describe('a later call', () => {
  beforeAll(() => configureSandbox({ timeoutMs: 100 }));

  test('replaces all the options', () => {
    expect(resolve(pool)).not.toBe(realPool);
  });
});
