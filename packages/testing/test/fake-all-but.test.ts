import { inspect } from 'node:util';
import { provide, provideAsync, resolve, resolveAsync } from '@di/core';
import { fake, fakeAllBut, openSandbox, override, sandbox } from '@di/testing';
import { expect, test, vi } from 'vitest';

const mailer = provide(() => ({ send: () => 'sent' }), { name: 'mailer' });
const orders = provide(() => ({ place: () => mailer.send() }), { name: 'orders' });
const usage = (text) => expect.objectContaining({ code: 'DI_USAGE', message: expect.stringContaining(text) });

test('the default fake has no members, and its error names the provider and the member', () =>
  sandbox(() => {
    fakeAllBut([orders]);
    expect(Object.keys(mailer)).toEqual([]);
    expect(() => orders.place()).toThrow(usage('"mailer" is faked by fakeAllBut(), and its fake has no member "send"'));
    expect(() => orders.place()).toThrow(usage('override(mailer, fake({ send: … }))'));
    expect(() => mailer['x-id']).toThrow(usage('fake({ "x-id": … })'));
  }));

test('the line that the error gives mends it', () =>
  sandbox(() => {
    fakeAllBut([orders]);
    override(mailer, fake({ send: () => 'faked' }));
    expect(orders.place()).toBe('faked');
  }));

test('the default fake can be awaited, printed and given a member', () =>
  sandbox(async () => {
    const pool = provideAsync(async () => ({}));
    fakeAllBut([orders]);
    expect(inspect(await resolveAsync(pool))).toBe('{}');
    mailer.send = () => 'assigned';
    expect(orders.place()).toBe('assigned');
  }));

test('calling the default fake is DI_USAGE, with the name', () =>
  sandbox(() => {
    const notify = provide(() => () => {}, { name: 'notify', kind: 'function' });
    fakeAllBut([]);
    expect(() => notify()).toThrow(usage('override(notify, () => …)'));
  }));

test('makeFake is called with no arguments, once for each service that is used', () =>
  sandbox(() => {
    const makeFake = vi.fn(() => ({ send: vi.fn() }));
    fakeAllBut([orders], makeFake);
    orders.place();
    orders.place();
    expect(makeFake.mock.calls).toEqual([[]]);
    expect(mailer.send).toHaveBeenCalledTimes(2);
  }));

test('concurrent tests have fakes of their own', async () => {
  const placeWith = (answer) =>
    sandbox(async () => {
      fakeAllBut([orders], () => ({ send: () => answer }));
      await null;
      return orders.place();
    });
  expect(await Promise.all([placeWith('a'), placeWith('b')])).toEqual(['a', 'b']);
});

test('it applies under openSandbox, until that closes', async () => {
  const box = openSandbox();
  fakeAllBut([orders], () => ({ send: () => 'faked' }));
  expect(orders.place()).toBe('faked');
  await box.close();
  expect(orders.place()).toBe('sent');
});

test('it is DI_USAGE outside a sandbox', () => {
  expect(() => fakeAllBut([orders])).toThrow(usage('fakeAllBut() was called outside a sandbox'));
});

test.for([
  ['no list', () => fakeAllBut(orders), 'Write fakeAllBut([service])'],
  ['an item that is no service', () => fakeAllBut([{}]), 'a handle, a family or a @service class'],
  ['a fake in place of a function', () => fakeAllBut([], {}), 'must be a function'],
])('%s is DI_USAGE, and fakes nothing', ([, call, text]) =>
  sandbox(() => {
    expect(call).toThrow(usage(text));
    expect(mailer.send()).toBe('sent');
  }),
);

test.for([
  ['undefined', () => {}],
  ['a promise', async () => ({})],
])('a makeFake that returns %s is DI_USAGE, with the name', ([returned, makeFake]) =>
  sandbox(() => {
    fakeAllBut([], makeFake);
    expect(() => resolve(mailer)).toThrow(
      usage(`"mailer" needs a fake, but the function given to fakeAllBut() returned ${returned}`),
    );
  }),
);
