// The mocks of real libraries, as the fakes of `fakeAllBut` and `override`.
import {
  collection,
  contribute,
  decorate,
  deferred,
  fresh,
  lazy,
  provide,
  provideAsync,
  provideFamily,
  refresh,
  resolveAsync,
  runInScope,
  supply,
  token,
} from '@di/core';
import { fakeAllBut, intercept, override, overrideWith, sandbox } from '@di/testing';
import { provideTransactions } from '@di/transaction';
import { pgDriver } from '@di/transaction/pg';
import sinon from 'sinon';
import * as td from 'testdouble';
import * as mockito from 'ts-mockito';
import { afterEach, describe, expect, test } from 'vitest';
import { mock, mockDeep } from 'vitest-mock-extended';

afterEach(() => td.reset());

class Mailer {
  send() {
    throw new Error('The real service was reached.');
  }
}
const create = () => new Mailer();
const connect = async () => create();

const vitestCalls = (fake) => fake.send.mock.calls;

function mockitoLibrary(type) {
  const mocks = new WeakMap();
  const makeFake = () => {
    const made = mockito.mock(type);
    mocks.set(mockito.instance(made), made);
    return mockito.instance(made);
  };
  return { makeFake, lastCall: (fake) => mockito.capture(mocks.get(fake).send).last() };
}

/** `lastCall` gives the arguments of the latest call of a fake's `send`. */
const libraries = Object.entries({
  mockDeep: { makeFake: mockDeep, lastCall: (fake) => vitestCalls(fake).at(-1) },
  mock: { makeFake: mock, lastCall: (fake) => vitestCalls(fake).at(-1) },
  sinon: { makeFake: () => sinon.createStubInstance(Mailer), lastCall: (fake) => fake.send.lastCall.args },
  testdouble: { makeFake: td.object, lastCall: (fake) => td.explain(fake.send).calls.at(-1).args },
  'ts-mockito of a class': mockitoLibrary(Mailer),
  'ts-mockito of an interface': mockitoLibrary(),
});

/** Each defines a service, and gives the way in which an application calls its `send` with 'tea'. */
const services = Object.entries({
  'a singleton': () => provide(create).send('tea'),
  'a request service': () => provide(create, { scope: 'request' }).send('tea'),
  'a live external client': () => provide(create, { live: true, external: true }).send('tea'),
  'an alias': () => provide(() => provide(create)).send('tea'),
  "a family's member": () => provideFamily(create)('acme').send('tea'),
  'an async provider': async () => (await resolveAsync(provideAsync(connect))).send('tea'),
  'a two-way provider': async () => (await resolveAsync(provide(create, { async: connect }))).send('tea'),
  'a deferred view': () => deferred(provideAsync(connect)).send('tea'),
  'a fresh instance': () => fresh(provide(create)).send('tea'),
  'a lazy value': () => lazy(() => provide(create)).send('tea'),
  'a decorated service': () => {
    const mailer = provide(create);
    decorate(mailer, create);
    mailer.send('tea');
  },
  "a collection's member": () => {
    const channels = collection('channels');
    contribute(channels, provide(create));
    channels[0].send('tea');
  },
  "a token's handle": () => {
    const mailer = token('mailer');
    supply(mailer, provide(create));
    mailer.send('tea');
  },
  'a refreshed service': async () => {
    const mailer = provide(create);
    mailer.send('tea');
    await refresh(mailer);
    await resolveAsync(mailer);
  },
  'an evicted member': async () => {
    const mailerOf = provideFamily(create);
    mailerOf('acme').send('tea');
    await mailerOf.evict('acme');
    await resolveAsync(mailerOf('acme'));
  },
  'an intercepted service': () => {
    const mailer = provide(create);
    intercept(mailer, (real) => ({ send: (text) => real.send(text.trim()) }));
    mailer.send(' tea ');
  },
  'a service that an inner sandbox shares': () => {
    const mailer = provide(create);
    return sandbox(() => void mailer.send('tea'), { share: [mailer] });
  },
  'db, in a transaction': () => {
    const { db, transaction } = provideTransactions(provide(create), pgDriver());
    return transaction(() => void db.send('tea'));
  },
});

describe.for(libraries)('%s', ([, { makeFake, lastCall }]) => {
  test.for(services)('makes the one fake of %s', ([, send]) =>
    sandbox(async () => {
      const made = [];
      fakeAllBut([], () => made[made.push(makeFake()) - 1]);
      await send();
      expect(made.length).toBe(1);
      expect(lastCall(made[0])).toEqual(['tea']);
    }),
  );

  test.for([
    ['override', (handle, fake) => override(handle, fake)],
    ['overrideWith', (handle, fake) => overrideWith(handle, () => fake)],
    ["a scope's override", (handle, fake, scope) => scope.override(handle, fake)],
  ])("as %s of an async external client settles, and records the caller's instances", ([, install]) =>
    sandbox(async () => {
      const user = token('user', { scope: 'request' });
      const bus = provideAsync(connect, { external: true });
      const fake = makeFake();
      await runInScope('request', async (scope) => {
        install(bus, fake, scope);
        supply(user, { name: 'Ada' });
        await resolveAsync(bus);
        bus.send({ by: user });
      });
      await runInScope('request', () => {
        supply(user, { name: 'Bob' });
        expect(lastCall(fake)[0].by.name).toBe('Ada');
      });
    }),
  );
});

test('mockDeep is set up and asserted on through the handle, at any depth', () =>
  sandbox(async () => {
    const stripe = provide(create, { external: true, live: true });
    const mailer = provide(create);
    const orders = provide(() => ({ place: async () => mailer.send(await stripe.charges.create(100)) }));
    fakeAllBut([orders], mockDeep);
    stripe.charges.create.calledWith(100).mockResolvedValue('paid');
    await orders.place();
    expect(mailer.send).toHaveBeenCalledWith('paid');
  }));

test('td.object is set up and verified through the handle', () =>
  sandbox(() => {
    const [prices, mailer] = [provide(create), provide(create)];
    const orders = provide(() => ({ place: (item) => mailer.send(prices.of(item)) }));
    fakeAllBut([orders], td.object);
    td.when(prices.of('tea')).thenReturn(3);
    orders.place('tea');
    td.verify(mailer.send(3));
  }));

test('sinon.stub makes fakes that can be called', () =>
  sandbox(() => {
    const notify = provide(() => () => 'real', { kind: 'function' });
    fakeAllBut([], sinon.stub);
    notify.returns('fake');
    expect(notify('tea')).toBe('fake');
    sinon.assert.calledOnceWithExactly(notify, 'tea');
  }));
