import { currentContainer, provide } from '@di/core';
import { override } from '@di/testing';
import { afterAll, afterEach, beforeEach, describe, expect, test } from 'vitest';

const disposed = [];
const smtp = provide(() => ({ host: 'real' }));
const mailer = provide(() => ({ host: smtp.host }), { dispose: ({ host }) => disposed.push(host) });

describe.concurrent('concurrent tests override one provider differently', () => {
  let release;
  let waiting = 3;
  const allStarted = new Promise((done) => {
    release = done;
  });
  beforeEach(({ task }) => override(smtp, { host: task.name }));
  afterEach(({ task }) => expect(mailer.host).toBe(task.name));

  test.for(['a', 'b', 'c'])('%s', async (host) => {
    if (--waiting === 0) release();
    await allStarted;
    expect(mailer.host).toBe(host);
  });
});

test('a later test sees the real one', () => {
  expect(mailer.host).toBe('real');
});

afterAll(() => {
  expect(currentContainer()).toBeUndefined();
  expect(disposed.sort()).toEqual(['a', 'b', 'c', 'real']);
});
