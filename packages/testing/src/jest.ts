// For `setupFilesAfterEnv`: gives each test a sandbox of its own, around its hooks too.
import { installSandboxes } from './jest/install.js';

installSandboxes();
