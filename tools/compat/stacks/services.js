import { provide, provideAsync } from '@di/core';
import { installRequestScope } from '@di/http/next';
import { headers } from 'next/headers';

installRequestScope();

export const disposed = provide(() => new Set(), { key: 'stacks/disposed' });

export const user = provideAsync(async () => ({ name: (await headers()).get('x-user'), wasSeen: false }), {
  scope: 'request',
  dispose: ({ name, wasSeen }) => disposed.add(`${name} ${wasSeen}`),
});
