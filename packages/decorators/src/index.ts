export { inject } from './inject.js';
export { service } from './service.js';
export { serviceOf } from './service-of.js';
export type { Ref, ServiceOptions } from './types.js';
