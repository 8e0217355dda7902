'use server';
import { refresh } from 'next/cache';
import { cookies } from 'next/headers';
import { notes } from '../../services/notes';

function field(form: FormData, name: string) {
  const value = form.get(name);
  return typeof value === 'string' ? value.trim() : '';
}

export async function signIn(form: FormData) {
  const name = field(form, 'name');
  if (name) (await cookies()).set('user', name, { httpOnly: true, sameSite: 'lax' });
}

export async function signOut() {
  (await cookies()).delete('user');
}

export async function addNote(form: FormData) {
  const text = field(form, 'text');
  if (text) await notes.add(text);
  refresh();
}
