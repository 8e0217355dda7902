import { provide } from '@di/core';
import { type Logger, pino } from 'pino';
import { config } from './config.js';

/** One logger for Fastify and the services. Fastify holds the instance, so `external` does not cover `request.log`. */
export const log: Logger = provide(() => pino({ level: config.logLevel }), {
  name: 'log',
  uses: [config],
  external: true,
  // Fastify would keep the old one.
  refresh: false,
  // It writes to standard output, which stays open, and pino flushes that at exit.
  dispose: false,
});
