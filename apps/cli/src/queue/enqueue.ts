import type { Kit } from 'iscc-kit';
import type { AddFlags } from '../catalog/add.ts';
import { stampOf } from '../catalog/files.ts';
import type { Report } from '../catalog/report.ts';
import { thirdPartyOf } from '../kit.ts';
import { withQueue } from './open.ts';
import type { Request } from './request.ts';

const BATCH_SIZE = 1000;

/** A file is reported only once its job is safe. */
export function enqueue(paths: Iterable<string>, kit: Kit, flags: AddFlags, report: Report) {
  const { edition, mediaType, encoding, limit, force } = flags;
  const needs = thirdPartyOf(kit).map(({ name }) => name);

  function jobOf(path: string) {
    const found = stampOf(path);
    const stamp = typeof found === 'string' ? found : `${found.size} ${found.modified}`;
    const request: Request = { mediaType, encoding, limit, force, needs, stamp };
    return { path, edition, request };
  }

  return withQueue(flags.catalog, true, async (queue) => {
    const all = [...paths];
    for (let at = 0; at < all.length; at += BATCH_SIZE) {
      const batch = all.slice(at, at + BATCH_SIZE);
      await queue.add(batch.map(jobOf));
      for (const path of batch) await report.add('queued', { path });
    }
  });
}
