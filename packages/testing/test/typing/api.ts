// Compiled against the built declarations. Each @ts-expect-error is a case that must not compile.
import { token } from '@di/core';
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
