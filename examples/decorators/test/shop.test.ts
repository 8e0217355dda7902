// These run tsc's output, because not every test runner's compiler emits type metadata.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { supply } from '@di/core';
import { serviceOf } from '@di/decorators';
import { verify } from '@di/inspect';
import { fake, override, sandbox } from '@di/testing';
import { expect, test, vi } from 'vitest';
import * as services from '../dist/services.js';
import { shop } from '../dist/shop.js';

test('overlapping customers each get their own order, and the mailer closes last', () => {
  const output = execFileSync(process.execPath, [join(import.meta.dirname, '../dist/main.js')], { encoding: 'utf8' });
  expect(output).toBe('To Bob: You ordered coffee.\nTo Alice: You ordered tea and scones.\nMailer closed\n');
}, 30_000);

test('a fake takes the place of a class', () =>
  sandbox(async () => {
    const send = vi.fn();
    override(serviceOf(services.Mailer), fake<services.Mailer>({ send }));
    await shop('Carol', ['jam']);
    expect(send).toHaveBeenCalledExactlyOnceWith('Carol', 'You ordered jam.');
  }));

test('the wiring is sound', async () => {
  const { nodes } = await verify(services, { scopes: { request: () => supply(services.customer, { name: 'Dan' }) } });
  expect(nodes.map(({ name }) => name).sort()).toEqual(['Cart', 'Checkout', 'Mailer', 'customer']);
});
