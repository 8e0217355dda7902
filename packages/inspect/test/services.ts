import { provide, provideAsync, token } from '@di/core';

export const config = provide(() => ({ url: 'db://' }));
export const db = provideAsync(async () => ({ url: config.url }), { name: 'database' });
export const user = token<{ id: string }>('user', { scope: 'request' });
export const repo = provide(() => ({ db, user }), { uses: [db] });
export const version = 3;
