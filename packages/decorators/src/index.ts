export { inject } from './inject.js';
export { serviceOf } from './registry.js';
export { service } from './service.js';
export type { Ref, ServiceOptions } from './types.js';
