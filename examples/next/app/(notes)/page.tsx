import { resolveAsync } from '@di/core';
import { after } from '@di/http/next';
import { Suspense } from 'react';
import { notes } from '../../services/notes';
import { currentUser } from '../../services/user';
import { addNote, signIn } from './actions';

export default async function Page() {
  const { name } = await resolveAsync(currentUser);
  if (!name) {
    return (
      <form action={signIn}>
        <input name="name" aria-label="Name" placeholder="Any name: sign-in is a demo" required />
        <button type="submit">Sign in</button>
      </form>
    );
  }
  after(() => notes.recordVisit());
  return (
    <>
      <Suspense fallback={<p>Loading…</p>}>
        <NoteList />
      </Suspense>
      <form action={addNote}>
        <input name="text" aria-label="Note" placeholder="A new note" required />
        <button type="submit">Add</button>
      </form>
    </>
  );
}

async function NoteList() {
  const list = await notes.list();
  if (list.length === 0) return <p>No notes yet.</p>;
  return (
    <ul>
      {list.map(({ id, text }) => (
        <li key={id}>{text}</li>
      ))}
    </ul>
  );
}
