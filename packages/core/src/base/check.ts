import { type Checks, createChecks } from '@di/helpers';
import { DiError } from './di-error.js';

export const check: Checks = createChecks(DiError);
