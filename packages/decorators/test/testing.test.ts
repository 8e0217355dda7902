import { resolve } from '@di/core';
import { allowLive, fakeAllBut, intercept, sandbox } from '@di/testing';
import { expect, test } from 'vitest';
import { service, serviceOf } from '../src/index.js';

function shop(options?: object) {
  class Mailer {}
  class Smtp extends Mailer {
    send = () => 'sent';
  }
  class Orders {
    constructor(readonly mailer: Smtp) {}
    place = () => this.mailer.send();
  }
  service({ as: Mailer, ...options })(Smtp);
  service({ deps: () => [Mailer] })(Orders);
  return { Mailer, Smtp, Orders, orders: serviceOf(Orders) };
}

test('a live class is refused, with the line to write', async () => {
  const { orders } = shop({ live: true });
  await expect(sandbox(() => orders.place())).rejects.toThrow('override(serviceOf(Smtp), fake)');
});

test.for(['Smtp', 'Mailer'])('allowLive takes the class %s', (name) =>
  sandbox(() => {
    const classes = shop({ live: true });
    allowLive(classes[name]);
    expect(classes.orders.place()).toBe('sent');
  }),
);

test('fakeAllBut keeps a listed class real, and fakes what is injected into it', () =>
  sandbox(() => {
    const { Orders, orders } = shop();
    fakeAllBut([Orders]);
    expect(resolve(orders)).toBeInstanceOf(Orders);
    expect(() => orders.place()).toThrow('override(serviceOf(Smtp), fake({ send: … }))');
  }));

test('intercept takes the handle of a class, and says so when it is given the class', () =>
  sandbox(() => {
    const { Smtp, orders } = shop();
    expect(() => intercept(Smtp, (real) => real)).toThrow('serviceOf(Class)');
    intercept(serviceOf(Smtp), (real) => ({ send: () => `${real.send()} twice` }));
    expect(orders.place()).toBe('sent twice');
  }));
