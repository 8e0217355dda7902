import { setTimeout } from 'node:timers/promises';
import { resolveAsync } from '@di/core';
import { after } from '@di/http/next';
import { user } from '../services.js';

export default async function Page() {
  await resolveAsync(user);
  await setTimeout(50); // so that the requests overlap
  after(() => {
    user.wasSeen = true;
  });
  return <main>{user.name}</main>;
}
