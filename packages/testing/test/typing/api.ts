// Compiled against the built declarations. Each @ts-expect-error is a case that must not compile.
import { provideFamily, provideFamilyAsync, token } from '@di/core';
import { fake, override, overrideWith, sandbox } from '@di/testing';
import { expectTypeOf } from 'vitest';

class Smtp {
  #host = 'localhost';
  async deliver(to: string): Promise<string> {
    return to + this.#host;
  }
  close(): void {}
}
const smtp = token<Smtp>('smtp');

expectTypeOf(fake<Smtp>({ close() {} })).toEqualTypeOf<Smtp>();
expectTypeOf(sandbox(async () => 1)).toEqualTypeOf<Promise<number>>();
override(smtp, fake<Smtp>({ deliver: async (to) => to.trim() }));
override(smtp, fake({ deliver: async (to: string) => to.trim() }));
overrideWith(smtp, async () => new Smtp());

// @ts-expect-error a member of the wrong type
fake<Smtp>({ deliver: () => 1 });
// @ts-expect-error a member that the service lacks
fake<Smtp>({ send() {} });
// @ts-expect-error a member that the service lacks, where the type comes from the handle
override(smtp, fake({ send() {} }));
// @ts-expect-error a partial value that is no fake
override(smtp, { close() {} });
// @ts-expect-error a factory of the wrong shape
overrideWith(smtp, () => ({}));

const smtpOf = provideFamily((_region: string) => new Smtp());
const connectedSmtpOf = provideFamilyAsync(async (_port: number) => new Smtp());
overrideWith(smtpOf, (region) => {
  expectTypeOf(region).toEqualTypeOf<string>();
  return fake<Smtp>({ deliver: async () => region });
});
overrideWith(smtpOf, () => fake({ close() {} }));
overrideWith(smtpOf('eu'), () => new Smtp());
overrideWith(connectedSmtpOf, async (port) => {
  expectTypeOf(port).toEqualTypeOf<number>();
  return new Smtp();
});

// @ts-expect-error a member of the wrong shape
overrideWith(smtpOf, () => ({}));
// @ts-expect-error a key of the wrong type
overrideWith(smtpOf, (_region: number) => new Smtp());
// @ts-expect-error only a family's factory gets a key
overrideWith(smtp, (_region: string) => new Smtp());
// @ts-expect-error a family takes a factory, not one value
override(smtpOf, new Smtp());
