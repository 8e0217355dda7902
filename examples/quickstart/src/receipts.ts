import { provide } from '@di/core';
import { type Mailer, mailer } from './mailer.js';
// biome-ignore lint/suspicious/noImportCycles: orders.ts and receipts.ts import each other, to show that this works
import { type Orders, orders } from './orders.js';

export class Receipts {
  constructor(
    private readonly orders: Orders,
    private readonly mailer: Mailer,
  ) {}

  send(order: number): Promise<void> {
    return this.mailer.send(`order ${order} (${this.orders.itemOf(order)}) is on its way.`);
  }
}

export const receipts: Receipts = provide(() => new Receipts(orders, mailer));
