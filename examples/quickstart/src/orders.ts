import { provide } from '@di/core';
// biome-ignore lint/suspicious/noImportCycles: orders.ts and receipts.ts import each other, to show that this works
import { type Receipts, receipts } from './receipts.js';

export class Orders {
  readonly #items: string[] = [];

  constructor(private readonly receipts: Receipts) {}

  async place(item: string): Promise<void> {
    await this.receipts.send(this.#items.push(item));
  }

  itemOf(order: number): string | undefined {
    return this.#items[order - 1];
  }
}

export const orders: Orders = provide(() => new Orders(receipts));
