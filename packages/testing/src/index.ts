export { allowLive } from './allow-live.js';
export { fake } from './fake.js';
export { fakeAllBut } from './fake-all-but.js';
export { intercept } from './intercept.js';
export { override, overrideWith } from './override.js';
export { openSandbox, type Sandbox, type SandboxOptions, sandbox } from './sandbox.js';
