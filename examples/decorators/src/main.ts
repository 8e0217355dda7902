import { shutdown, start } from '@di/core';
import * as services from './services.js';
import { shop } from './shop.js';

await start(services);
await Promise.all([shop('Alice', ['tea', 'scones']), shop('Bob', ['coffee'])]);
await shutdown();
