import { execFileSync } from 'node:child_process';
import { provide, provideFamily, provideFamilyAsync, resolveAsync } from '@di/core';
import { allowLive, openSandbox, override, sandbox } from '@di/testing';
import { expect, test } from 'vitest';

const livePayments = () => provide(() => ({ charge: () => 'real' }), { name: 'payments', live: true });
const refusal = { code: 'DI_LIVE', message: expect.stringContaining('override(payments, fake)') };

function ignoreErrors(work) {
  try {
    work();
  } catch {}
}

test('`live` changes nothing until the package has been loaded', () => {
  const program = `
    import { provide } from '@di/core';
    const payments = provide(() => ({ charge: () => 'real' }), { live: true });
    console.log(payments.charge());
    await import('@di/testing');
    try { payments.charge(); } catch (error) { console.log(error.code); }`;
  const options = { cwd: new URL('.', import.meta.url), encoding: 'utf8' };
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', program], options)).toBe('real\nDI_LIVE\n');
});

test('a test that reaches a live service fails with that error', async () => {
  const payments = livePayments();
  await expect(sandbox(() => payments.charge())).rejects.toMatchObject({ ...refusal, path: ['payments'] });
});

test('a sandbox fails when it closes, even if the application caught the error', async () => {
  const payments = livePayments();
  await expect(sandbox(() => ignoreErrors(() => payments.charge()))).rejects.toMatchObject(refusal);
  const box = openSandbox();
  ignoreErrors(() => payments.charge());
  await expect(box.close()).rejects.toMatchObject(refusal);
});

test('of concurrent tests, only the one that reached the service fails', async () => {
  const payments = livePayments();
  const prepare = [() => override(payments, { charge: () => 'fake' }), () => {}, () => allowLive(payments)];
  const tests = prepare.map((step) =>
    sandbox(async () => {
      step();
      await null;
      return payments.charge();
    }).catch(({ code }) => code),
  );
  expect(await Promise.all(tests)).toEqual(['fake', 'DI_LIVE', 'real']);
});

test('allowLive takes several handles and families, for its sandbox and those inside it', () =>
  sandbox(async () => {
    const payments = livePayments();
    const poolOf = provideFamily((key) => ({ key }), { live: true });
    const queueOf = provideFamilyAsync(async (key) => ({ key }), { live: true });
    await expect(sandbox(() => poolOf('a').key)).rejects.toMatchObject({ code: 'DI_LIVE' });
    await expect(sandbox(() => resolveAsync(queueOf('a')))).rejects.toMatchObject({ code: 'DI_LIVE' });
    allowLive(payments, poolOf, queueOf);
    await sandbox(async () => {
      expect([payments.charge(), poolOf('a').key, await resolveAsync(queueOf('b'))]).toEqual([
        'real',
        'a',
        { key: 'b' },
      ]);
    });
  }));

test('allowLive outside any sandbox applies to later tests', async () => {
  const payments = livePayments();
  allowLive(payments);
  expect(await sandbox(() => payments.charge())).toBe('real');
});

test('allowLive of a list is DI_USAGE', () => {
  expect(() => allowLive([livePayments()])).toThrow(expect.objectContaining({ code: 'DI_USAGE' }));
});
