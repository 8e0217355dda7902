export { type JobContext, jobContext } from './job-context.js';
export type { PackedJob } from './packed.js';
