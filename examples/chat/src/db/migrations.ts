/** Step n brings the schema to version n. To change the schema add a step, and never edit one that has been released. */
export const MIGRATIONS: readonly string[] = [
  // A database with no recorded version may have all this already.
  `
  create table if not exists users (
    id bigint generated always as identity primary key,
    name text not null unique,
    token uuid not null unique default gen_random_uuid(),
    message_count integer not null default 0
  );

  create table if not exists messages (
    id bigint generated always as identity primary key,
    user_id bigint not null references users,
    text text not null,
    sent_at timestamptz not null default clock_timestamp()
  );

  -- Ids from a sequence can commit out of order, and a reader who has seen 8 would never ask for 7. This lock is taken
  -- before the id is drawn and held until the commit, which is also when the notification goes out.
  create or replace function order_and_announce() returns trigger language plpgsql as $$
  begin
    perform pg_advisory_xact_lock(hashtext('chat messages'));
    notify messages;
    return null;
  end $$;

  create or replace trigger order_and_announce before insert on messages
    for each statement execute function order_and_announce();
  `,
];
