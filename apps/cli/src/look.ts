import { buffer } from 'node:stream/consumers';
import type { Edition } from '@iscc-kit/codec';
import type { FileComparison } from '@iscc-kit/look';
import lookTask from '@iscc-kit/look/task';
import { readSettingsOf } from 'iscc-kit';
import { forPool, isPipe, placeOf, streamOf } from './arguments.ts';
import type { ReadFlags } from './flags.ts';
import { withPool } from './pool.ts';
import { warn } from './terminal.ts';

/** The comparison of two files, with their warnings printed. */
export async function lookAt(
  [a = '', b = '']: readonly string[],
  flags: ReadFlags & { edition: Edition },
) {
  // The look reads each file twice. The pool keeps a copy of its own source, and the other is held in memory.
  const isSourceFirst = !isPipe(b);
  const [source, other] = isSourceFirst ? [a, b] : [b, a];
  const place = isPipe(other) ? await buffer(streamOf(other)) : placeOf(other);
  const against = place instanceof URL ? { href: place.href } : place;
  const order = { ...readSettingsOf(flags), ask: 'comparison', isSourceFirst, against } as const;
  const found = await withPool(flags, (pool) => pool.run(lookTask, forPool(source), order));
  const { records, ...comparison } = found as FileComparison;
  warn(a, records.a.warnings);
  warn(b, records.b.warnings);
  return comparison;
}
