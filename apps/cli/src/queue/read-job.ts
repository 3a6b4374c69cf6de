/** What a worker makes of one job. */
import { basename, sep } from 'node:path';
import type { Item } from '@iscc-kit/catalog';
import type { Job, JobResult } from '@iscc-kit/catalog-postgres/queue';
import type { Kit } from 'iscc-kit';
import {
  isCurrent,
  isLoaded,
  isOutdated,
  itemOf,
  lacksOf,
  readingOf,
  stampOf,
} from '../catalog/files.ts';
import { longUnitsOptions } from '../matching.ts';
import { realPath } from '../paths.ts';
import type { Pool } from '../pool/pool.ts';
import type { Failure } from '../pool/task.ts';
import { isKind } from '../walk.ts';
import type { Request } from './request.ts';

export interface Reader {
  readonly kit: Kit;
  readonly pool: Pool;
  /** Real paths. */
  readonly roots: readonly string[];
}

const isBelow = (root: string, path: string) =>
  path.startsWith(root.endsWith(sep) ? root : root + sep);

export async function readJob(
  { kit, pool, roots }: Reader,
  { path, edition, request }: Job,
  earlier: Item | undefined,
): Promise<JobResult> {
  const { mediaType, encoding, limit, force, needs = [] } = request as Request;
  const real = realPath(path);
  const failure = (code: Failure['code'], reason: string, fileChanged = false): JobResult => ({
    item: {
      path,
      edition,
      error: { code, message: `${path}: ${reason}` },
      given: earlier?.given,
      readBy: earlier?.readBy,
    },
    fileChanged,
  });

  if (!roots.some((root) => isBelow(root, real)))
    return failure('FILE_UNREADABLE', `It is outside the worker's roots (${roots.join(', ')}).`);
  const stamp = stampOf(real);
  if (!force && isCurrent(earlier, stamp, { kit, mediaType, encoding })) return {};
  // A pipe or a device would be read for ever.
  if (typeof stamp !== 'string' && !isKind(real, 'isFile'))
    return failure('FILE_UNREADABLE', 'It is not a regular file.');

  const fileChanged = isOutdated(earlier, stamp);
  const missing = [...new Set([...needs, earlier?.readBy])].filter((name) => !isLoaded(kit, name));
  if (missing.length > 0) {
    const reason = `The worker lacks plugins that it was enqueued or read with (${missing.join(', ')}). Start the worker with --plugin.`;
    return failure('INCOMPLETE', reason, fileChanged);
  }

  const reading = readingOf(real, edition, earlier?.given);
  const options = {
    threads: 1,
    ...longUnitsOptions({ edition, mediaType, encoding, limit }),
    ...reading.options,
    ...(basename(real) !== basename(path) && { filename: basename(path) }),
  };
  const outcome = await pool.run({ method: 'identify', path: real, options });
  if (realPath(path) !== real)
    return failure('FILE_CHANGED', 'A link took its place while it was read.');
  const lacks = lacksOf(outcome.result?.warnings).map(({ message }) => message);
  if (lacks.length > 0) return failure('INCOMPLETE', lacks.join(' '), fileChanged);
  const item = itemOf(kit, { ...reading, path }, outcome);
  return { item: item.error ? { ...item, readBy: earlier?.readBy } : item, fileChanged };
}
