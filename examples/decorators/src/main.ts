import { shutdown } from '@di/core';
import { shop } from './shop.js';

await Promise.all([shop('Alice', ['tea', 'scones']), shop('Bob', ['coffee'])]);
await shutdown();
