import { db } from './db/db.js';

export class OutOfStock extends Error {}

/** Needs no transaction of its own, and is part of the caller's if there is one. */
export async function takeStock(sku: string, quantity: number): Promise<void> {
  const { numUpdatedRows } = await db
    .updateTable('stock')
    .set((row) => ({ quantity: row('quantity', '-', quantity) }))
    .where('sku', '=', sku)
    .where('quantity', '>=', quantity)
    .executeTakeFirstOrThrow();
  if (numUpdatedRows === 0n) throw new OutOfStock(`There is not enough of "${sku}" in stock.`);
}
