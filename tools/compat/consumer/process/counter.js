import { provide, token } from '@di/core';

export const user = token('user', { scope: 'request' });
export const disposed = [];
export const counter = provide(() => ({ count: 0 }), { dispose: ({ count }) => disposed.push(count) });
