import { provide, tryResolve } from '@di/core';
import { pino } from 'pino';
import { config } from './config.js';
import { tenant, trace } from './context.js';

const mixin = () => ({ requestId: tryResolve(trace)?.requestId, tenant: tryResolve(tenant)?.id });

/** Each line names its request and tenant. It is not `external`, because `mixin` must run in the caller's scope. */
export const log = provide(() => pino({ level: config.logLevel, mixin }), { name: 'log' });
