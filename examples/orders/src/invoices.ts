import { billing } from './billing.js';
import { db } from './db/db.js';
import { log } from './log.js';
import { findOrder } from './orders.js';

/** The job. It has no transaction, so it holds no connection while it waits for the billing service. */
export async function sendInvoice({ orderId }: { orderId: string }): Promise<void> {
  const order = await findOrder(orderId);
  if (!order) throw new Error(`There is no order ${orderId}.`);
  if (order.invoiced) return;
  await billing.invoice(order);
  await db.updateTable('orders').set({ invoiced: true }).where('id', '=', orderId).execute();
  log.info({ orderId }, 'Order invoiced');
}
