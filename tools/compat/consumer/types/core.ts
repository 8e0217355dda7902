// Each expected error shows that a type has not decayed to `any`.
import {
  collection,
  createContainer,
  deferred,
  lazyText,
  openScope,
  provide,
  provideAsync,
  provideFamily,
  providerInfo,
  runInScope,
  token,
} from '@di/core';

export class Smtp {
  deliver(to: string): number {
    return to.length;
  }
}

export const smtp = provide(() => new Smtp(), { dispose: (instance, outcome) => outcome.ok && instance.deliver('') });
export const user = token<{ name: string }>('user', { scope: 'request' });
export const later = deferred(provideAsync(async () => new Smtp()));
export const tenants = provideFamily((_tenant: string) => new Smtp());
export const senders = collection<Smtp>('senders');
export const title = lazyText(() => user.name);
export const info = providerInfo(smtp);
export const container = createContainer();
export const sent: Promise<number> = runInScope('request', () => later.deliver(user.name));

export async function job(): Promise<AbortSignal> {
  await using scope = openScope('job');
  return scope.signal;
}

// @ts-expect-error: a handle has the type of its instance
smtp.deliver(1);
// @ts-expect-error: a primitive is no instance
provide(() => 1);
// @ts-expect-error: a function needs `kind`
provide(() => () => 1);
