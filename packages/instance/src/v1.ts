export { damagedBlocks, type DamagedBlock } from './v1/damage.ts';
export { instanceId, InstanceIdHasher, type InstanceId } from './v1/instance-id.ts';
export { instanceTree, InstanceTreeHasher, type InstanceTree } from './v1/instance-tree.ts';
export { proveBlock, verifyBlock, type BlockProof } from './v1/proof.ts';
export { BLOCK_SIZE } from './v1/tree.ts';
