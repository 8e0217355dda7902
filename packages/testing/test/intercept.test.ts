import { provide } from '@di/core';
import { intercept, openSandbox, override, sandbox } from '@di/testing';
import { expect, test } from 'vitest';

class Stock {
  #count = 3;
  take() {
    return --this.#count;
  }
}
const stock = provide(() => new Stock(), { name: 'stock' });
const addTen = () => intercept(stock, (real) => ({ take: () => real.take() + 10 }));

test('of concurrent tests, only the one that intercepts a service gets the wrapper', async () => {
  const takeAfter = (step) =>
    sandbox(async () => {
      step();
      await null;
      return stock.take();
    });
  expect(await Promise.all([takeAfter(addTen), takeAfter(() => {})])).toEqual([12, 2]);
});

test('a built instance keeps its state, and a later override is wrapped too', () =>
  sandbox(() => {
    stock.take();
    addTen();
    expect(stock.take()).toBe(11);
    override(stock, { take: () => 0 });
    expect(stock.take()).toBe(10);
  }));

test('it applies under openSandbox, until that closes', async () => {
  const box = openSandbox();
  addTen();
  expect(stock.take()).toBe(12);
  await box.close();
  expect(stock.take()).toBe(2);
});

test('it is DI_USAGE outside a sandbox, with the line to write', () => {
  const message = expect.stringContaining('Write intercept(stock, (real) => wrapper) inside sandbox()');
  expect(addTen).toThrow(expect.objectContaining({ code: 'DI_USAGE', message }));
});
