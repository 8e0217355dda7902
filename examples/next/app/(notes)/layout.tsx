import { resolveAsync } from '@di/core';
import type { ReactNode } from 'react';
import { currentUser } from '../../services/user';
import { signOut } from './actions';
import './style.css';

export async function generateMetadata() {
  const { name } = await resolveAsync(currentUser);
  return { title: name ? `Notes of ${name}` : 'Notes' };
}

export default async function Layout({ children }: { children: ReactNode }) {
  const { name } = await resolveAsync(currentUser);
  return (
    <html lang="en">
      <body>
        <header>
          <h1>Notes</h1>
          {name && (
            <form action={signOut}>
              <span>Signed in as {name}</span>
              <button type="submit">Sign out</button>
            </form>
          )}
        </header>
        <main>{children}</main>
      </body>
    </html>
  );
}
