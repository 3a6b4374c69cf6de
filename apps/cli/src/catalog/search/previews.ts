/** What is shown of a query and of the works that it matches. A file that can't be read again only lacks that. */
import type { Pool } from '@iscc-kit/batch';
import type { Entry, Find, ReadSettings } from '@iscc-kit/catalog';
import type { Span } from '@iscc-kit/prints';
import { readSettingsOf } from 'iscc-kit';
import { isPipe, isUrl } from '../../arguments.ts';
import previewTask, { type PreviewOptions, type QuotingPreview } from '../../preview.ts';

type Wanted = Pick<PreviewOptions, 'side' | 'spans'>;

export const textSpansIn = ({ passages = [] }: Find, side: 'work' | 'query'): Span[] =>
  passages.flatMap((one) => {
    if (one.mode !== 'text') return [];
    const { offset, size, unit } = side === 'query' ? one.query : one;
    return { offset, size, unit };
  });

async function previewOf(path: string, options: PreviewOptions, pool: Pool) {
  for await (const { result } of pool.runAll(previewTask, [{ path }], options)) return result ?? {};
  return {};
}

export async function previewOfQuery(
  path: string,
  wanted: Wanted,
  pool: Pool,
  settings: ReadSettings,
): Promise<QuotingPreview> {
  if (isPipe(path) || isUrl(path)) return {};
  return previewOf(path, { ...readSettingsOf(settings), ...wanted }, pool);
}

/** It is read as it was for its entry, or the places would be off. */
export function previewOfWork(
  { path, profile, readAs }: Entry,
  wanted: Wanted,
  pool: Pool,
): Promise<QuotingPreview> {
  return previewOf(path, { profile, ...readAs, ...wanted }, pool);
}
