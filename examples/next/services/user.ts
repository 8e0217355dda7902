import { provideAsync } from '@di/core';
import { installRequestScope } from '@di/http/next';
import { cookies } from 'next/headers';

installRequestScope();

/** Sign-in is a demo: the cookie holds the name. A real app would look up a session here. */
export const currentUser = provideAsync(async () => ({ name: (await cookies()).get('user')?.value }), {
  name: 'currentUser',
  scope: 'request',
});
