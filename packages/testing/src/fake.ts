import { isObject } from '@di/helpers';
import { check } from './checks.js';
import type { Members } from './members.js';
import { refuseOtherMembers } from './refuse-other-members.js';

/**
 * Returns a `T` that has only the given members. Reading any other member throws an error that names it, so a test
 * cannot pass by accident on `undefined`. It is safe to print or await a fake.
 *
 * @example
 * const sent: string[] = [];
 * override(smtp, fake<Smtp>({ deliver: async (text) => void sent.push(text) }));
 */
export function fake<T extends object>(members: Partial<NoInfer<T>>): T;
/**
 * Returns a `T` that has only the given members. Reading any other member throws an error that names it. A method may
 * implement just one of its overloads, and return just part of its result.
 *
 * @example
 * override(pool, fake<Pool>({ query: async () => ({ rows: [] }) }));
 */
export function fake<T extends object>(members: Members<NoInfer<T>>): T;
export function fake(members: object): object {
  if (!isObject(members)) throw check.usage('The argument of fake() must be an object.');
  return refuseOtherMembers(members, (key) =>
    check.usage(`This fake has no member "${key}". Add it to the members given to fake().`),
  );
}
