import { isBytes } from '@iscc-kit/codec/check';
import { instanceTree } from './instance-tree.ts';
import { readLeaves, sameHash, type StoredTree } from './stored-tree.ts';
import { BLOCK_SIZE, blockLength } from './tree.ts';

export interface DamagedBlock {
  index: number;
  /** The block's bytes in whichever file has more of them. `end` is exclusive. */
  start: number;
  end: number;
  /** How the copy's block differs. One that is `shorter` or `longer` may be changed as well. */
  kind: 'changed' | 'shorter' | 'longer' | 'missing' | 'added';
}

function kindOf(expected: number, found: number): DamagedBlock['kind'] {
  if (found < expected) return found === 0 ? 'missing' : 'shorter';
  if (found > expected) return expected === 0 ? 'added' : 'longer';
  return 'changed';
}

/** The blocks in which a copy, given as bytes or as its own tree, differs from the original. */
export function damagedBlocks(original: StoredTree, copy: Uint8Array | StoredTree): DamagedBlock[] {
  const expected = readLeaves('original', original);
  const copyTree = isBytes(copy) ? instanceTree(copy) : copy;
  const found = readLeaves('copy', copyTree);

  const damaged: DamagedBlock[] = [];
  for (let index = 0; index < Math.max(expected.length, found.length); index++) {
    const [was, is] = [expected[index], found[index]];
    if (was && is && sameHash(was, is)) continue;
    const before = blockLength(original.filesize, index);
    const after = blockLength(copyTree.filesize, index);
    const start = index * BLOCK_SIZE;
    const end = start + Math.max(before, after);
    damaged.push({ index, start, end, kind: kindOf(before, after) });
  }
  return damaged;
}
