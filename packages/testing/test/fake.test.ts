import { inspect } from 'node:util';
import { provide, resolve, resolveAsync } from '@di/core';
import { fake, override, sandbox } from '@di/testing';
import { expect, test, vi } from 'vitest';

test('a fake has its members, and any other throws with its name', () => {
  const smtp = fake({ host: 'h', unset: undefined });
  expect([smtp.host, smtp.unset]).toEqual(['h', undefined]);
  expect(() => smtp.deliver()).toThrow('no member "deliver"');
  expect(() => fake()).toThrow('must be an object');
});

test('printing, comparing and awaiting a fake are safe', async () => {
  const smtp = await fake({ host: 'h' });
  expect([inspect(smtp), JSON.stringify(smtp), `${smtp}`]).toEqual([
    "{ host: 'h' }",
    '{"host":"h"}',
    '[object Object]',
  ]);
  expect(smtp).toEqual({ host: 'h' });
  expect(smtp).toMatchInlineSnapshot(`
    {
      "host": "h",
    }
  `);
  expect(() => expect(smtp).toBe({})).toThrow("expected { host: 'h' } to be {}");
});

test('a fake works behind a handle, spies included, and is not disposed', async () => {
  const smtp = provide(vi.fn(), { dispose: (it) => it.close() });
  await sandbox(async () => {
    override(smtp, fake({ deliver: vi.fn() }));
    smtp.deliver('mail');
    expect(smtp.deliver).toHaveBeenCalledWith('mail');
    expect(await resolveAsync(smtp)).toBe(resolve(smtp));
    expect(() => smtp.close()).toThrow('no member "close"');
  });
});
