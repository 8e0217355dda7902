// Compiled against the built declarations. Each @ts-expect-error is a case that must not compile.
import { deferred, provide, provideFamily, provideFamilyAsync } from '@di/core';
import { allowLive, fake, fakeAllBut, intercept } from '@di/testing';
import { expectTypeOf, vi } from 'vitest';

abstract class Mailer {
  abstract send(to: string): Promise<number>;
  abstract close(): void;
}
declare const mailer: Mailer;
const notify = provide(() => (text: string) => text.length, { kind: 'function', live: true });
const poolOf = provideFamily((tenant: string) => ({ tenant }), { live: true });
const queueOf = provideFamilyAsync(async (id: number) => ({ id }), { live: true });

allowLive(mailer, notify, poolOf, queueOf, poolOf('acme'), Mailer, deferred(mailer));
// @ts-expect-error a name is no service
allowLive('mailer');

fakeAllBut([]);
fakeAllBut([mailer, notify, poolOf, Mailer] as const, () => ({}));
fakeAllBut([mailer], vi.fn);
// @ts-expect-error the real services come in a list
fakeAllBut(mailer);
// @ts-expect-error a fake is an object
fakeAllBut([], () => 1);
// @ts-expect-error makeFake gets no arguments
fakeAllBut([], (name: string) => ({ name }));

intercept(mailer, (real) => {
  expectTypeOf(real).toEqualTypeOf<Mailer>();
  return { send: (to) => real.send(to.trim()), close: () => real.close() };
});
intercept(mailer, (real) => fake<Mailer>({ send: (to) => real.send(to) }));
intercept(notify, (real) => (text) => real(text) + 1);
intercept(poolOf('acme'), (real) => ({ tenant: real.tenant.toUpperCase() }));
// @ts-expect-error a wrapper that lacks a member
intercept(mailer, (real) => ({ close: () => real.close() }));
// @ts-expect-error a wrapper is made at once
intercept(mailer, async (real) => real);
// @ts-expect-error a family is no handle
intercept(poolOf, () => ({ tenant: 'acme' }));
