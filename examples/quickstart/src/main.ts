import { setTimeout as sleep } from 'node:timers/promises';
import { isBuilt, runInScope, shutdown, supply } from '@di/core';
import { config } from './config.js';
import { mailer } from './mailer.js';
import { orders } from './orders.js';
import { receipts } from './receipts.js';
import { transport } from './transport.js';
import { type User, user } from './user.js';

function built(): string {
  const services = Object.entries({ config, transport, mailer, orders, receipts });
  return services.flatMap(([name, handle]) => (isBuilt(handle) ? name : [])).join(', ') || 'nothing';
}

function handleRequest(customer: User, item: string, delayMs: number): Promise<void> {
  return runInScope('request', async () => {
    supply(user, customer);
    await sleep(delayMs);
    await orders.place(item);
  });
}

console.log(`Built by importing: ${built()}`);

console.log('Two requests at once, through one mailer:');
await Promise.all([
  handleRequest({ name: 'Ada', email: 'ada@example.com' }, 'a teapot', 20),
  handleRequest({ name: 'Bo', email: 'bo@example.com' }, 'a kite', 0),
]);
console.log(`Built by using: ${built()}`);

console.log('Shutting down:');
await shutdown();
