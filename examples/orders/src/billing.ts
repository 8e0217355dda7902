import { currentScope, provide } from '@di/core';
import { config } from './config.js';
import { tenant, trace } from './context.js';
import { log } from './log.js';
import { secrets } from './secrets.js';

/**
 * The service that sends invoices. Its factory reads `secrets`, so a rotation rebuilds it. It is `live`, so a test
 * that forgets to fake it fails, and bills nobody.
 */
export const billing = provide(
  () => {
    const authorization = `Bearer ${secrets.billingToken}`;
    return {
      async invoice({ id, sku, quantity }: { id: string; sku: string; quantity: number }): Promise<void> {
        if (!config.billingUrl) return log.warn({ orderId: id }, 'BILLING_URL is not set, so no invoice goes out');
        const response = await fetch(config.billingUrl, {
          method: 'POST',
          headers: {
            authorization,
            'content-type': 'application/json',
            // A job can run twice. With this key the service can tell, and bills once.
            'idempotency-key': id,
            'x-request-id': trace.requestId,
          },
          body: JSON.stringify({ tenant: tenant.id, orderId: id, sku, quantity }),
          signal: currentScope().signal,
        });
        await response.body?.cancel();
        if (!response.ok) throw new Error(`The billing service answered ${response.status}.`);
      },
    };
  },
  { name: 'billing', live: true },
);
