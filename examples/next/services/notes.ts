import { deferred, provide } from '@di/core';
import { redirect } from 'next/navigation';
import { pool } from './pool';
import { currentUser } from './user';

function openNotebook() {
  const author = currentUser.name ?? redirect('/');
  return {
    async list() {
      const sql = 'select id, text from notes where author = $1 order by id';
      return (await pool.query<{ id: number; text: string }>(sql, [author])).rows;
    },
    async add(text: string) {
      await pool.query('insert into notes (author, text) values ($1, $2)', [author, text]);
    },
    async recordVisit() {
      await pool.query('insert into visits (author) values ($1)', [author]);
    },
  };
}

/** The notes of whoever is signed in. Anybody else is sent to the sign-in form. */
export const notes = deferred(provide(openNotebook, { name: 'notes', scope: 'request', uses: [currentUser] }));
