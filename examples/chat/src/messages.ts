import { provide } from '@di/core';
import { readInBatches } from './db/cursor.js';
import { db } from './db/transaction.js';
import type { User } from './users.js';

export interface Message {
  /** A bigint, as text. Ids become visible in rising order, with gaps. */
  id: string;
  author: string;
  text: string;
  sentAt: Date;
}

const PAGE = 50;
const COLUMNS = 'messages.id, users.name as author, text, sent_at as "sentAt"';
const WITH_AUTHOR = 'join users on users.id = user_id';

class Messages {
  async add(author: User, text: string): Promise<Message> {
    const { rows } = await db.query<Message>(
      `with added as (insert into messages (user_id, text) values ($1, $2) returning *)
       select ${COLUMNS} from added as messages ${WITH_AUTHOR}`,
      [author.id, text],
    );
    return rows[0] as Message;
  }

  /** The next page after `id`, oldest first. */
  async after(id: string): Promise<Message[]> {
    const sql = `select ${COLUMNS} from messages ${WITH_AUTHOR} where messages.id > $1 order by 1 limit ${PAGE}`;
    return (await db.query<Message>(sql, [id])).rows;
  }

  /**
   * The id to read on from: `lastSeen`, or for a new reader the one before the latest page. A reader who is ahead of
   * the database, which must have been replaced, counts as new.
   */
  async startFor(lastSeen?: string): Promise<string> {
    const { rows } = await db.query<{ id: string | null }>(
      `select case when $1 <= max(id) then $1 else min(id) - 1 end as id
       from (select id from messages order by id desc limit ${PAGE}) as latest`,
      [lastSeen],
    );
    return rows[0]?.id ?? '0';
  }

  /** Every message, in batches, from one snapshot. */
  all(): AsyncGenerator<Message[]> {
    return readInBatches(`select ${COLUMNS} from messages ${WITH_AUTHOR} order by 1`);
  }
}

/** The repository of messages. */
export const messages: Messages = provide(() => new Messages(), { name: 'messages', uses: [db] });
