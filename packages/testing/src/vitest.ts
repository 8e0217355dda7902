// For `setupFiles`: gives each test a sandbox of its own, around its hooks too.
import { aroundEach } from 'vitest';
import { configuredSettings } from './configure.js';
import { sandbox } from './sandbox.js';

aroundEach((runTest) => sandbox(() => runTest(), configuredSettings()));
