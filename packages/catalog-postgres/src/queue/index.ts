export type { Job, JobReader, JobResult, Queue, QueueStatus, WorkOptions } from './contract.ts';
export { openQueue } from './open.ts';
