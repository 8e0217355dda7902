// Start-up, overrides in one scope and the options of scopes. Each @ts-expect-error is a case that must not compile.
import {
  createContainer,
  currentScope,
  type DiErrorCode,
  lazy,
  openScope,
  provide,
  provideAsync,
  provideFamily,
  provideFamilyAsync,
  runInScope,
  start,
  token,
} from '@di/core';
import { expectTypeOf } from 'vitest';

class Mailer {
  send(to: string): string {
    return to;
  }
}

const mailer = provide(() => new Mailer(), { eager: true });
const queue = provideAsync(async () => ({ size: 0 }), { eager: true });
// @ts-expect-error
provide(() => new Mailer(), { eager: 'yes' });
// @ts-expect-error
provideFamily((_key: string) => new Mailer(), { eager: true });
// @ts-expect-error
provideFamilyAsync(async (_key: string) => new Mailer(), { eager: true });
// @ts-expect-error
token<Mailer>('mailer', { eager: true });
// @ts-expect-error
lazy(() => new Mailer(), { eager: true });

// A source is a handle, a class, a module or a list.
expectTypeOf(start()).toEqualTypeOf<Promise<void>>();
start(mailer, Mailer, { mailer, queue, version: 1 }, [mailer, queue]);
// @ts-expect-error
start(undefined);
// @ts-expect-error
start('./services.js');
expectTypeOf<'DI_START'>().toExtend<DiErrorCode>();

// Every scope has `override`, whose value must have the handle's type.
expectTypeOf(currentScope().override(mailer, { send: (to) => to })).toEqualTypeOf<void>();
openScope('request').override(mailer, new Mailer());
createContainer().override(mailer, new Mailer());
// @ts-expect-error
currentScope().override(mailer, {});
// @ts-expect-error
currentScope().override(mailer, queue);
// @ts-expect-error
currentScope().overrideWith(mailer, () => new Mailer());

expectTypeOf(runInScope('request', () => 1, { inherit: true, label: 'GET /' })).toEqualTypeOf<Promise<number>>();
openScope('request', { inherit: undefined, label: undefined });
// @ts-expect-error
openScope('request', { label: 7 });
// @ts-expect-error
openScope('request', { inherit: 'request' });
