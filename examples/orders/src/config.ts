import { provideConfig } from '@di/config';
import { z } from 'zod';

const tenantId = z.string().regex(/^[a-z][a-z0-9_]{0,39}$/, 'must be up to 40 of a-z, 0-9 and _, a letter first');

export const settings = z
  .object({
    role: z.enum(['api', 'worker', 'both']).default('both'),
    host: z.string().default('127.0.0.1'),
    port: z.int().min(0).max(65_535).default(3000),
    databaseUrl: z.url({ protocol: /^postgres(ql)?$/ }).optional(),
    billingUrl: z.url({ protocol: /^https?$/ }).optional(),
    tenants: z.array(tenantId).default(['acme', 'globex']),
    jobLockMs: z.int().min(1000).default(30_000),
    jobTimeoutMs: z.int().positive().max(600_000).default(60_000),
    drainMs: z.int().min(0).max(600_000).default(10_000),
    logLevel: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
  })
  .refine(({ role, databaseUrl }) => role === 'both' || databaseUrl, {
    path: ['role'],
    error: 'needs DATABASE_URL, so that the API and the worker share a database',
  });

/** From the environment: `jobLockMs` is JOB_LOCK_MS. */
export const config = provideConfig(settings);
