import { setImmediate } from 'node:timers/promises';
import { runInScope, supply } from '@di/core';
import { serviceOf } from '@di/decorators';
import { Cart, Checkout, customer } from './services.js';

/** One customer's request. It yields after each item, so that requests overlap. */
export function shop(name: string, items: string[]): Promise<void> {
  return runInScope('request', async () => {
    supply(customer, { name });
    for (const item of items) {
      serviceOf(Cart).items.push(item);
      await setImmediate();
    }
    serviceOf(Checkout).confirm();
  });
}
