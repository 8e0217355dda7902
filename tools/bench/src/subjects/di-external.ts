import assert from 'node:assert/strict';
import { provide, resolve, runInScope, supply, token } from '@di/core';
import { Settings } from '../services.js';
import type { Subject, Work } from '../subject.js';
import { warm } from './di-warm.js';

interface User {
  name: string;
}

/** Keeps its argument, as a pool's queue does, and does not look into it. So only the call itself is timed. */
class Client extends Settings {
  kept: unknown;
  query(_sql: string, values: unknown): number {
    this.kept = values;
    return this.offset;
  }
}

const scope = 'request';
const SQL = 'insert into audit values ($1, $2)';
const ada: User = { name: 'Ada' };

/** Calls in a request, then checks that the client got the argument, with instances if and only if it is external. */
function calls(external: boolean, stepOf: (client: Client, user: User) => Work['step'], check: Check): Work {
  const user = token<User>('user', { scope });
  const client = provide(() => new Client(), { external });
  return {
    step: stepOf(client, user),
    around: (body) =>
      runInScope(scope, async () => {
        supply(user, ada);
        const result = await body();
        assert.ok(check(resolve(client).kept, external ? ada : user), 'Wrong work: the client got another argument.');
        return result;
      }),
  };
}

type Check = (kept: unknown, user: User) => boolean;

function pair(stepOf: (client: Client, user: User) => Work['step'], check: Check): [Subject, Subject] {
  const subject = (external: boolean): Subject => ({ warm, externalCall: () => calls(external, stepOf, check) });
  return [subject(true), subject(false)];
}

const withHandle = pair(
  (client, user) => (n) => n + client.query(SQL, [user, 1]),
  (kept, user) => (kept as unknown[])[0] === user,
);
const withArray = pair(
  (client) => (n) => n + client.query(SQL, ['Ada', 1]),
  (kept) => (kept as unknown[])[0] === 'Ada',
);
const withObject = pair(
  (client) => (n) => n + client.query(SQL, { name: 'Ada', id: 1 }),
  (kept) => (kept as User).name === 'Ada',
);

export const externalHandle: Subject = withHandle[0];
export const ordinaryHandle: Subject = withHandle[1];
export const externalArray: Subject = withArray[0];
export const ordinaryArray: Subject = withArray[1];
export const externalObject: Subject = withObject[0];
export const ordinaryObject: Subject = withObject[1];

/** One call with `size` rows, each tenth of which holds a handle. */
export function manyRows(size: number): Work {
  const holdsUser = (id: number): boolean => id % 10 === 0;
  return calls(
    true,
    (client, user) => {
      const rows = Array.from({ length: size }, (_, id) => ({ id, text: 'A row', by: holdsUser(id) ? user : null }));
      return (n) => n + size * client.query(SQL, rows);
    },
    (kept, user) => {
      const rows = kept as { by: unknown }[];
      return rows.length === size && rows.every(({ by }, id) => by === (holdsUser(id) ? user : null));
    },
  );
}
