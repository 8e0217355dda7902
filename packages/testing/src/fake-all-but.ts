import { DiError } from '@di/core';
import { isObject, typeOf } from '@di/helpers';
import { check } from './checks.js';
import { core } from './core.js';
import { sandboxFor } from './override.js';
import { refuseOtherMembers } from './refuse-other-members.js';

/**
 * Fakes every service in the current sandbox, except those in `real`. Each gets one fake at its first use, for all scopes.
 * Tokens, settings, `lazy` values, and what is overridden or shared are left alone. Unless `db` is in `real`, transactions
 * are faked too. Throws `DI_USAGE` outside a sandbox.
 *
 * @param real The handles, families and `@service` classes to test. What they are aliases of stays real too.
 * @param makeFake Makes one fake, and is given no arguments. By default a fake has no members, and reading one throws.
 * @example
 * fakeAllBut([orders], mockDeep);
 * await orders.place('tea');
 * expect(mailer.send).toHaveBeenCalled();
 */
export function fakeAllBut(real: readonly object[], makeFake?: () => object): void {
  if (!Array.isArray(real)) {
    throw check.badArgument('The first argument of fakeAllBut()', 'a list', real, ' Write fakeAllBut([service]).');
  }
  if (makeFake !== undefined && typeof makeFake !== 'function') {
    const advice = ' Write fakeAllBut([service], () => mock()).';
    throw check.badArgument('The second argument of fakeAllBut()', 'a function', makeFake, advice);
  }
  sandboxFor('fakeAllBut');
  core.fakeAllBut(real, makeFake ? (name) => checkedFake(name, makeFake()) : emptyFake);
}

function emptyFake(name: string, handleCode: string): object {
  return refuseOtherMembers({}, (key) => {
    const member = /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
    const text = `"${name}" is faked by fakeAllBut(), and its fake has no member "${key}". Write override(${handleCode}, fake({ ${member}: … })), or add ${handleCode} to the list of real services.`;
    return new DiError('DI_USAGE', text, { path: [name] });
  });
}

function checkedFake(name: string, made: unknown): object {
  if (isObject(made) && !(made instanceof Promise)) return made;
  const given = made instanceof Promise ? 'a promise' : typeOf(made);
  const text = `"${name}" needs a fake, but the function given to fakeAllBut() returned ${given}. Return the fake itself, as in fakeAllBut([service], () => ({})).`;
  throw new DiError('DI_USAGE', text, { path: [name] });
}
