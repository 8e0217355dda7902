import { provide } from '@di/core';
import { db } from './db/transaction.js';

export interface User {
  id: string;
  name: string;
  messageCount: number;
}

class Users {
  /** A DEMO, not authentication: whoever gives a name gets that user's token. */
  async signIn(name: string): Promise<{ name: string; token: string }> {
    const { rows } = await db.query<{ name: string; token: string }>(
      'insert into users (name) values ($1) on conflict (name) do update set name = $1 returning name, token',
      [name],
    );
    return rows[0] as { name: string; token: string };
  }

  async byToken(token: string): Promise<User | undefined> {
    const sql = 'select id, name, message_count as "messageCount" from users where token = $1';
    return (await db.query<User>(sql, [token])).rows[0];
  }

  async countMessage(user: User): Promise<void> {
    await db.query('update users set message_count = message_count + 1 where id = $1', [user.id]);
  }
}

/** The repository of users. */
export const users: Users = provide(() => new Users(), { name: 'users', uses: [db] });
