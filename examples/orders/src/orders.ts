import { jobs } from './context.js';
import { afterCommit, db, transaction } from './db/db.js';
import { invoiceQueue } from './queue.js';
import { OutOfStock, takeStock } from './stock.js';

export function findOrder(id: string) {
  return db.selectFrom('orders').selectAll().where('id', '=', id).executeTakeFirst();
}

/** Places all of the orders or none: the transaction of each joins this one. */
export function placeOrders(wanted: { sku: string; quantity: number }[]) {
  const placeAll = async () => {
    const placed = [];
    for (const { sku, quantity } of wanted) placed.push(await placeOrder(sku, quantity));
    return placed;
  };
  // Two baskets with the same goods in another order can deadlock. PostgreSQL then fails one, which tries again.
  return transaction(placeAll, { retries: 3 });
}

function placeOrder(sku: string, quantity: number) {
  return transaction(async () => {
    const { id } = await db.insertInto('orders').values({ sku, quantity }).returning('id').executeTakeFirstOrThrow();
    await takeStock(sku, quantity);
    await addGift(id).catch((error) => {
      if (!(error instanceof OutOfStock)) throw error;
    });
    // Any sooner, and a worker could look for an order that is not committed yet, or never will be.
    afterCommit(() => invoiceQueue.add('invoice', jobs.pack({ orderId: id })));
    return findOrder(id);
  });
}

/** A savepoint rolls back alone, so the order stands when the stickers have run out. */
function addGift(id: string) {
  const add = async () => {
    await db.updateTable('orders').set({ gift: true }).where('id', '=', id).execute();
    await takeStock('sticker', 1);
  };
  return transaction(add, { propagation: 'savepoint' });
}
