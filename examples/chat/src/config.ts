import { provideConfig } from '@di/config';
import { z } from 'zod';

/** Settings from the environment: DATABASE_URL, POOL_SIZE, PORT and LOG_LEVEL. */
export const config = provideConfig(
  z.object({
    databaseUrl: z
      .string()
      .regex(/^postgres(ql)?:\/\//, 'must start with postgres://')
      .optional(),
    poolSize: z.int().min(2).default(10),
    port: z.int().min(0).max(65_535).default(3000),
    logLevel: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('warn'),
  }),
  { name: 'config' },
);
