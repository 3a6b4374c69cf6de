import { resolve } from 'node:path';
import { realPath } from '@iscc-kit/batch/internal/paths';
import { counted } from '../matching.ts';
import { fail, print, printJson, UsageError } from '../terminal.ts';
import type { Work } from './open.ts';

export const move: Work<object> = {
  async run(catalog, [from = '', to = ''], { json }) {
    // An unset shell variable must not stand for the current folder.
    if (from === '' || to === '') throw new UsageError('A path to move is empty.');
    let moved = 0;
    // The old place may be a link to the new one by now, and an imported entry has its path as it was written.
    for (const old of new Set([realPath(from), resolve(from), from]))
      moved ||= await catalog.move(old, realPath(to));
    if (moved === 0) return fail(`${from}: The catalog has no entry there to move.`);
    await (json ? printJson({ moved }) : print(`Moved ${counted(moved, 'item')}.`));
  },
};
