import { createHash } from 'node:crypto';
import { provide } from '@di/core';
import { config } from './config.js';
import { secrets } from './secrets.js';

// Keys are looked up by digest, so the time of a look-up says nothing about them.
const digest = (key: string) => createHash('sha256').update(key).digest('hex');

/** Finds the tenant of an API key. Its factory reads `secrets`, so a rotation rebuilds it. */
export const keyring = provide(
  () => {
    const owners = new Map<string, string>();
    for (const [id, keys] of Object.entries(secrets.apiKeys)) {
      if (!config.tenants.includes(id)) throw new Error(`"${id}" has API keys, and is not in TENANTS.`);
      for (const hash of new Set(keys.map(digest))) {
        if (owners.has(hash)) throw new Error(`"${owners.get(hash)}" and "${id}" have the same API key.`);
        owners.set(hash, id);
      }
    }
    return { tenantOf: (key: string) => owners.get(digest(key)) };
  },
  { name: 'keyring' },
);
