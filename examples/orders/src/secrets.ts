import { fromFile, provideConfig } from '@di/config';
import { refresh } from '@di/core';
import { z } from 'zod';
import { log } from './log.js';

export const secrets = provideConfig(
  z.object({
    // A list for each tenant, so that its old key can work until its clients have the new one.
    apiKeys: z.record(z.string(), z.array(z.string().min(12))),
    billingToken: z.string().regex(/^[!-~]+$/, 'must be printable ASCII with no spaces'),
  }),
  {
    name: 'secrets',
    sources: [fromFile(process.env.SECRETS_FILE || new URL('../demo-secrets.json', import.meta.url))],
  },
);

/** Reads the file again, and rebuilds the services that were made from it. If any of that fails, the old ones stay. */
export function rotateSecrets(): Promise<void> {
  return refresh(secrets).then(
    () => log.info('Secrets rotated'),
    (err) => log.error({ err }, 'The new secrets are unusable, so the old ones stay'),
  );
}
