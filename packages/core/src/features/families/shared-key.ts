// `cacheOf(tenant)` looks like `cacheOf(tenant.id)`, but its key is the handle, which is the same in every request.
import { followAliases } from '../../lookup/aliases.js';
import { currentCaller } from '../../state/context.js';
import type { Provider, ScopeState } from '../../state/model.js';
import { nameOf } from '../../state/name.js';
import { isWithin, nearest } from '../../state/scope.js';
import { warn } from '../../state/warn.js';

/** Warns if `key`, or what it is an alias of, lives in a shorter scope than the family's `member`. */
export function warnIfKeyIsShared(member: Provider, key: Provider): void {
  const { scope } = currentCaller();
  let shorter: Provider | undefined;
  try {
    followAliases(key, scope, ({ wanted, slot }) => {
      if (livesLonger(member.scope, wanted.scope, scope)) shorter = wanted;
      return shorter ? undefined : slot;
    });
  } catch {
    // Aliases that go round in a circle are reported when the handle is used.
  }
  if (!shorter) return;
  const name = nameOf(shorter);
  const text = `has the handle "${name}" as its key. That handle is the same in every "${shorter.scope}" scope, so they all share one member. Pass a value, such as ${name}.id, or resolve(${name}).`;
  warn('DI_SHARED_KEY', member, text);
}

/** Whether a provider whose option `scope` is `longer` outlives one with `shorter`, as seen from `from`. */
function livesLonger(longer: string, shorter: string, from: ScopeState): boolean {
  if (shorter === 'singleton' || longer === shorter || longer === 'thread') return false;
  if (longer === 'singleton' || shorter === 'thread') return true;
  const outer = nearest(longer, from);
  const inner = nearest(shorter, from);
  return inner !== undefined && isWithin(inner, (each) => each === outer);
}
