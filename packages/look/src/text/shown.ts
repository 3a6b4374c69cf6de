import type { TextContent } from '@iscc-kit/registry';
import { digestOf } from '../digest.ts';
import { blocksOf } from './blocks.ts';
import { tidy } from './layout.ts';

export interface ShownText {
  readonly mode: 'text';
  /** In one spelling, for comparing its words. Absent if it is too long to hold. */
  readonly text?: string | undefined;
  /** The digests of its very characters, apart from line ends. */
  readonly blocks: readonly string[];
  readonly length: number;
}

/** In UTF-16 code units. A comparison holds a text several times over. */
const LONGEST_HELD = 2 ** 22;

export async function shownText(content: TextContent): Promise<ShownText> {
  const blocks: string[] = [];
  let [held, length] = ['', 0];
  for await (const block of blocksOf(content)) {
    blocks.push(digestOf(block));
    length += block.length;
    held = length > LONGEST_HELD ? '' : held + block;
  }
  return { mode: 'text', text: length > LONGEST_HELD ? undefined : tidy(held), blocks, length };
}
