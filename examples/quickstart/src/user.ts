import { token } from '@di/core';

export interface User {
  name: string;
  email: string;
}

/** Whoever the current request is for. */
export const user: User = token<User>('user', { scope: 'request' });
