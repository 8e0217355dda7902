import { MIGRATIONS } from './migrations.js';
import { db, transaction } from './transaction.js';

/** The columns by which a table is known for the chat's, as they are in version 1. */
const TABLES: Record<string, string[]> = {
  chat_schema: ['version integer'],
  users: ['id bigint', 'name text', 'token uuid', 'message_count integer'],
  messages: ['id bigint', 'user_id bigint', 'text text', 'sent_at timestamp with time zone'],
};

const COLUMNS = `
  select column_name || ' ' || data_type as definition, is_nullable = 'NO' and column_default is null as required
  from information_schema.columns where table_schema = current_schema() and table_name = $1`;

/** Brings the schema to the latest version, or else changes nothing. */
export async function migrate(): Promise<void> {
  await transaction(async () => {
    // Servers that start together take turns.
    await db.query("select pg_advisory_xact_lock(hashtext('chat schema'))");
    const version = await currentVersion();
    if (version > MIGRATIONS.length) {
      throw new Error(`Its schema has version ${version}, and this chat knows ${MIGRATIONS.length}. Run a newer chat.`);
    }
    for (const [index, step] of MIGRATIONS.entries()) {
      if (index < version) continue;
      await db.query(step);
      await db.query('insert into chat_schema (version) values ($1)', [index + 1]);
    }
  });
}

async function currentVersion(): Promise<number> {
  await refuseForeign('chat_schema');
  await db.query('create table if not exists chat_schema (version integer primary key)');
  const version = (await db.query<{ max: number | null }>('select max(version) from chat_schema')).rows[0]?.max;
  if (!version) for (const table of ['users', 'messages']) await refuseForeign(table);
  return version ?? 0;
}

/** A table may be absent, or have further columns that an insert can leave out. */
async function refuseForeign(table: string): Promise<void> {
  const { rows } = await db.query<{ definition: string; required: boolean }>(COLUMNS, [table]);
  const expected = TABLES[table] ?? [];
  const lacking = expected.find((column) => !rows.some(({ definition }) => definition === column));
  const extra = rows.find(({ definition, required }) => required && !expected.includes(definition));
  if (rows.length === 0 || !(lacking ?? extra)) return;
  const cause = lacking ? `lacks the column "${lacking}"` : `requires the column "${extra?.definition}"`;
  throw new Error(`Its table "${table}" is not the chat's: it ${cause}. Set DATABASE_URL to another database.`);
}
