export type { Input, Inputs, Outcome } from './pool/all.ts';
export { createPool, type Opened, type Pool } from './pool/pool.ts';
export type { PoolOptions } from './pool/settings.ts';
export type { Task } from './pool/task.ts';
export { walk, type Found } from './walk.ts';
export { identifyWithSidecars, type SidecarResult } from './sidecar/identify.ts';
export { sumTree } from './sum-tree.ts';
