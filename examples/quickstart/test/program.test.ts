import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('the program builds nothing by importing, mails each user, and closes its transport', () => {
  const output = execFileSync(process.execPath, ['dist/main.js'], { encoding: 'utf8' });
  expect(output).toContain('Built by importing: nothing');
  expect(output).toMatch(/ada@example.com: Hi Ada, order \d \(a teapot\)/);
  expect(output).toMatch(/bo@example.com: Hi Bo, order \d \(a kite\)/);
  expect(output).toContain('Built by using: config, transport, mailer, orders, receipts');
  expect(output).toContain('transport closed after 2 mails');
});
