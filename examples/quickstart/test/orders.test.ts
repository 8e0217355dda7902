import { fake, fakeAllBut, override } from '@di/testing';
import { expect, test, vi } from 'vitest';
import { orders } from '../src/orders.js';
import { receipts } from '../src/receipts.js';
import { type Transport, transport } from '../src/transport.js';
import { user } from '../src/user.js';

// vitest.config.ts gives each test a sandbox, so these overrides reach no other test and no module is patched.
test.concurrent.for(['Ada', 'Bo'])('an order sends its receipt to %s', async (name) => {
  const sent = [];
  override(transport, fake<Transport>({ deliver: async (mail) => void sent.push(mail) }));
  override(user, { name, email: `${name}@example.com` });

  await orders.place('a teapot');

  expect(sent).toMatchObject([{ to: `${name}@example.com`, text: `Hi ${name}, order 1 (a teapot) is on its way.` }]);
});

test('orders are numbered from 1', async () => {
  fakeAllBut([orders], () => ({ send: vi.fn() }));

  await orders.place('a teapot');
  await orders.place('a cup');

  expect(vi.mocked(receipts.send).mock.calls).toEqual([[1], [2]]);
});
