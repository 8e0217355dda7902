export { configureSandbox } from './configure.js';
export { fake } from './fake.js';
export type { SandboxOptions } from './options.js';
export { override, overrideWith } from './override.js';
export { openSandbox, type Sandbox, sandbox } from './sandbox.js';
export { sandboxHeaders } from './server/headers.js';
export { serveFromSandboxes } from './server/serve.js';
