import { provide } from '@di/core';
import { afterAll, expect, test } from 'vitest';

// Only the set-up entry loads @di/testing here.
const mailer = provide(() => ({ send() {} }), { name: 'mailer', live: true });
let wasRefused = false;

test.fails('a test fails although it caught the refusal of a live service', () => {
  expect(() => mailer.send()).toThrow('"mailer" is live');
  wasRefused = true;
});

afterAll(() => expect(wasRefused).toBe(true));
