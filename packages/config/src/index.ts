export type { Frozen } from './freeze.js';
export { type ProvideConfigOptions, provideConfig } from './provide-config.js';
export { type FromDirectoryOptions, fromDirectory } from './sources/from-directory.js';
export { type FromEnvOptions, fromEnv } from './sources/from-env.js';
export { type FromFileOptions, fromFile } from './sources/from-file.js';
export type { ConfigSource } from './sources/source.js';
