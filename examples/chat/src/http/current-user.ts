import { provideAsync } from '@di/core';
import { request } from '@di/http/fastify';
import { z } from 'zod';
import { type User, users } from '../users.js';
import { HttpError } from './errors.js';

/** Queried at the first `resolveAsync` of a request, if there is one. With no valid token that is a 401. */
export const currentUser: User = provideAsync(
  async () => {
    const token = z.uuid().safeParse(request.headers.authorization?.replace(/^Bearer +/i, '')).data;
    const user = token && (await users.byToken(token));
    if (!user) throw new HttpError(401, 'Sign in first, and send the token as "Authorization: Bearer <token>".');
    return user;
  },
  { name: 'currentUser', scope: 'request', uses: [request, users] },
);
