import type { ExtractOptions, Extra } from '@iscc-kit/registry';
import { Unread } from '../unread.ts';
import type { Bytes } from './bytes.ts';
import type { CompoundFile } from './compound.ts';
import { DOC, PPT, XLS } from './types.ts';

const READERS = {
  [DOC]: () => import('./doc-extras.ts'),
  [XLS]: () => import('./xls-extras.ts'),
  [PPT]: () => import('./ppt-extras.ts'),
};

const MACROS = /^(?:macros|_vba_project_cur)\//;
/** The folder of a document's custom XML, which Word names anew on each save. */
const NOISE = /^msodatastore\//;

/** `inner` has the streams of the file's folders, where its objects and macros are. */
export async function* legacyExtras(
  mediaType: keyof typeof READERS,
  compound: CompoundFile,
  inner: AsyncIterable<[path: string, stream: Bytes]>,
  { limits, signal }: ExtractOptions,
): AsyncGenerator<Extra> {
  const unread = new Unread(limits);
  signal.throwIfAborted();
  await (await READERS[mediaType]()).gather(compound, unread);
  for await (const [path, { data }] of inner) {
    signal.throwIfAborted();
    if (!NOISE.test(path)) unread.data(MACROS.test(path) ? 'macros' : 'embedded objects', data);
  }
  yield* unread.list();
}
