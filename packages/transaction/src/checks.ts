import { DiError } from '@di/core';
import { type Checks, createChecks } from '@di/helpers';

export const check: Checks = createChecks(DiError);
