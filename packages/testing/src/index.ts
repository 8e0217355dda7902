export { fake } from './fake.js';
export { override, overrideWith } from './override.js';
export { openSandbox, type Sandbox, type SandboxOptions, sandbox } from './sandbox.js';
