/** What grouping asks about files, answered from the cache or by the pool. */
import { IsccError } from '@iscc-kit/codec';
import type { Look } from '@iscc-kit/look';
import { LOOK_REVISION } from '@iscc-kit/look/task';
import { unconfirmed, type GroupOptions, type Judge } from '../match/groups/asking.ts';
import type { CodedFile } from '../match/groups/coded-file.ts';
import { startRound } from './round.ts';
import type { DupesSettings } from './settings.ts';
import { statusOf } from './status.ts';

function isUnchanged(file: CodedFile): boolean {
  const { path, status } = file.within ?? file;
  return status !== undefined && statusOf(path)?.stamp === status.stamp;
}

/** Each look searches a part's file from its start. */
const isSlowToReach = ({ within }: CodedFile) =>
  within !== undefined && (within.parts > 2000 || (within.status?.size ?? 0) > 2 ** 30);

const isPipe = (file: CodedFile) => !(file.within ?? file).status;

export function createLookers(settings: DupesSettings): Pick<GroupOptions, 'judge' | 'digestOf'> {
  const { pool, cache, reading, cacheKey, signal } = settings;
  const { lookAt, digestAt } = startRound(pool, reading, signal);
  const keyOf = (ask: string, files: readonly CodedFile[]) => [
    cacheKey,
    LOOK_REVISION,
    ask,
    ...files.flatMap(({ hash, facts }) => [hash, facts.mediatype]),
  ];

  const judge: Judge = async (ask, a, b) => {
    const files = [a, b];
    const known = cache.get(keyOf(ask, files)) as Look | undefined;
    if (known) return known;
    if (files.some(isSlowToReach))
      return unconfirmed('unchecked', 'not confirmed, as it is a part of a very large file');
    if (files.some(isPipe))
      return unconfirmed('unchecked', "not confirmed, as a pipe can't be read again");
    const look = await lookAt(ask, a.path, b.path);
    if (!files.every(isUnchanged))
      return unconfirmed('unchecked', 'not confirmed, as a file has changed');
    // What couldn't be checked may be checked once a tool is installed.
    if (look.differences.every(({ type }) => type !== 'unchecked'))
      cache.put(keyOf(ask, files), look);
    return look;
  };

  async function digestOf(file: CodedFile): Promise<string | undefined> {
    const known = cache.get(keyOf('digest', [file])) as string | undefined;
    if (known || isSlowToReach(file) || isPipe(file)) return known;
    const digest = await digestAt(file.path).catch((error: unknown) => {
      // The looks at this file will tell what is wrong with it.
      if (error instanceof IsccError && error.code !== 'ABORTED') return undefined;
      throw error;
    });
    if (!digest || !isUnchanged(file)) return undefined;
    cache.put(keyOf('digest', [file]), digest);
    return digest;
  }

  return { judge, digestOf };
}
