import { provide } from '@di/core';
import { type Logger, pino } from 'pino';
import { config } from './config.js';

/** One logger for Fastify and the services. */
export const log: Logger = provide(() => pino({ level: config.logLevel }), { name: 'log', uses: [config] });
