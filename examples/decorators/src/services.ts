import { token } from '@di/core';
import { inject, service } from '@di/decorators';

export interface Customer {
  name: string;
}

export const customer: Customer = token<Customer>('customer', { scope: 'request' });

/** `live`, so that a test which forgets to fake it fails, and sends nothing. */
@service({ live: true, dispose: (mailer) => mailer.close() })
export class Mailer {
  send(to: string, text: string): void {
    console.log(`To ${to}: ${text}`);
  }

  close(): void {
    console.log('Mailer closed');
  }
}

@service({ scope: 'request' })
export class Cart {
  readonly items: string[] = [];
}

/** A singleton, though its cart and customer are those of the request that calls it. */
@service()
export class Checkout {
  constructor(
    private readonly cart: Cart,
    private readonly mailer: Mailer,
    @inject(customer) private readonly buyer: Customer,
  ) {}

  confirm(): void {
    this.mailer.send(this.buyer.name, `You ordered ${this.cart.items.join(' and ')}.`);
  }
}
