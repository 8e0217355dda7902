import { memberOfInstance, staticMember } from './classes.js';
import { instanceOf, memberOfClient } from './clients.js';
import { exportOf } from './imports.js';
import { memberOfObject } from './literals.js';
import { clientOf, type Env, type Value } from './value.js';

/** What `object[key]` is. The key of a computed member is not known. */
export function memberOf(object: Value | undefined, key: string | undefined, reader: Env): Value | undefined {
  if (object?.kind === 'client') return memberOfClient(object);
  if (object?.kind === 'handle' || object?.kind === 'instance') {
    const member = memberOf(instanceOf(object.provider, object.kind === 'handle'), key, reader);
    // A service's methods can be decorated or overridden, and following them would lead through the whole program.
    return member?.kind === 'function' ? undefined : member;
  }
  if (key === undefined) return undefined;
  switch (object?.kind) {
    case 'namespace':
    case 'entry':
    case 'package':
      return exportOf(object, key, reader.session);
    case 'object':
      return memberOfObject(object, key, reader);
    case 'class':
      return staticMember(object, key);
    case 'constructed':
      return memberOfInstance(object, key, reader, (base) =>
        base?.kind === 'package' && object.asClient
          ? memberOfClient({ ...clientOf(base.name, false), ...object.asClient })
          : undefined,
      );
    case 'transactions':
      return key === 'db' ? { kind: 'handle', provider: { ...object.db, name: key } } : undefined;
    default:
      return undefined;
  }
}
