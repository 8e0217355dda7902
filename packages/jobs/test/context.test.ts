import { collection, lazy, provide, provideAsync, resolve, runInScope, supply, token, tryResolve } from '@di/core';
import { jobContext } from '@di/jobs';
import { override } from '@di/testing';
import { expect, test } from 'vitest';
import { jobs, request, tenant, thrownBy, usage, user } from './support.js';

test.each(
  [
    ['a singleton', provide(() => ({}))],
    ['a request service', provide(() => ({}), { scope: 'request' })],
    ['an async request service', provideAsync(async () => ({}), { scope: 'request' })],
    ['a singleton token', token('settings')],
    ['a thread token', token('connection', { scope: 'thread' })],
    ['a token of another scope', token('job', { scope: 'job' })],
    ['a lazy value', lazy(() => ({}))],
    ['a collection', collection('plugins')],
    ['a plain object', { name: 'Ada' }],
    ['undefined, as from an import cycle', undefined],
  ].map(([name, value]) => ({ name, get: () => value })),
)('$name cannot travel', ({ get }) => {
  expect(thrownBy(() => jobContext({ user, other: get() }))).toMatchObject(usage('"other" cannot travel'));
});

test.each([
  ['nothing', () => undefined],
  ['null', () => null],
  ['a list', () => [user]],
  ['a map', () => new Map([['user', user]])],
  ['one token', () => user],
])('jobContext refuses %s as its argument', (_, argument) => {
  expect(thrownBy(() => jobContext(argument()))).toMatchObject(usage('an object of tokens'));
});

test('one token cannot have two keys', () => {
  expect(thrownBy(() => jobContext({ user, actor: user }))).toMatchObject(usage('"user" and "actor"'));
});

test("values match by key, and not by a token's name or place", async () => {
  const [account, person] = [token('user', { scope: 'request' }), token('tenant', { scope: 'request' })];
  const worker = jobContext({ tenant: account, user: person });
  const packed = await request('Ada', () => jobs.pack(1));
  expect(await worker.run(packed, () => [person.name, account.id])).toEqual(['Ada', 'Ada Ltd']);
});

test('a token that is not listed neither travels nor is supplied', async () => {
  const onlyUser = jobContext({ user });
  expect(await request('Ada', () => onlyUser.pack(1).values)).toEqual({ user: { name: 'Ada' } });
  const packed = await request('Ada', () => jobs.pack(1));
  expect(await onlyUser.run(packed, () => [user.name, tryResolve(tenant)])).toEqual(['Ada', undefined]);
});

test('a missing key has no value, also where the caller of run has one', async () => {
  const packed = await runInScope('request', () => {
    supply(user, { name: 'Ada' });
    return jobs.pack(1);
  });
  const running = request('Bob', () => jobs.run(packed, () => tenant.id));
  await expect(running).rejects.toMatchObject({ code: 'DI_NOT_SUPPLIED' });
});

test.each(['constructor', 'toString', '__proto__'])('the key %s is like any other', async (key) => {
  const odd = jobContext({ [key]: user });
  expect(await odd.run(odd.pack(1), () => tryResolve(user))).toBeUndefined();
  const text = JSON.stringify(await request('Ada', () => odd.pack(1)));
  expect(await odd.run(JSON.parse(text), () => user.name)).toBe('Ada');
});

test('a token of an array travels', async () => {
  const roles = token('roles', { scope: 'request', kind: 'array' });
  const withRoles = jobContext({ roles });
  const packed = await runInScope('request', () => {
    supply(roles, ['admin']);
    return withRoles.pack(1);
  });
  expect(await withRoles.run(packed, () => resolve(roles))).toEqual(['admin']);
});

test("a test's override of a token is packed, and wins over a job's value", async () => {
  const packed = await request('Ada', () => jobs.pack(1));
  override(user, { name: 'Fake' });
  expect(jobContext({ user }).pack(1).values).toEqual({ user: { name: 'Fake' } });
  expect(await jobs.run(packed, () => user.name)).toBe('Fake');
});
