/** The files that could go. Nothing is taken on trust: each is read again beside the file that stays. */
import type { Pool } from '@iscc-kit/batch';
import { IsccError } from '@iscc-kit/codec';
import { checkArray, checkOneOf, checkOptions } from '@iscc-kit/codec/check';
import { checkReading, READ_SETTINGS, type ReadSettings } from '../common/reading.ts';
import type { FileGroup, GroupedFile } from '../match/groups/group.ts';
import { startRound } from './round.ts';
import { statusOf } from './status.ts';

interface Options extends ReadSettings {
  pool: Pool;
  /** `identical` gives only files with the bytes of one that stays, and `same` all confirmed copies. */
  level: 'identical' | 'same';
  signal?: AbortSignal;
}

/** With `error`, the file must stay after all. */
interface Redundant {
  readonly path: string;
  /** The copy that stays. */
  readonly kept: string;
  readonly error?: IsccError;
}

/** Each file that may go at this level, with the file that holds all that it holds. */
function pairsIn({ files }: FileGroup, level: Options['level']) {
  const copyOf = (file: GroupedFile) =>
    file.keep ? undefined : ((level === 'same' ? file.sameAs : undefined) ?? file.identicalTo);
  const staying = new Map(
    files.filter((file) => copyOf(file) === undefined).map((file) => [file.path, file]),
  );
  return files.flatMap((file) => {
    const kept = staying.get(copyOf(file) ?? '');
    if (!kept || kept.transient || staying.has(file.hardLinkOf ?? '')) return [];
    return { path: file.path, kept: kept.path, isIdentical: kept.path === file.identicalTo };
  });
}

async function checkPairs(
  pairs: ReturnType<typeof pairsIn>,
  options: Options,
): Promise<Redundant[]> {
  const { pool, signal } = options;
  const paths = [...new Set(pairs.flatMap(({ path, kept }) => [path, kept]))];
  const before = new Map(paths.map((path) => [path, statusOf(path)]));
  const isFile = (path: string) => before.get(path) !== undefined;
  const hashed = new Set(
    pairs.flatMap(({ path, kept, isIdentical }) => (isIdentical ? [path, kept] : [])),
  );
  const hashes = new Map<string, string | undefined>();
  const inputs = [...hashed].filter(isFile).map((path) => ({ path }));
  for await (const { path, result } of pool.sumAll(inputs, { signal }))
    hashes.set(path, result?.datahash);

  const { lookAt } = startRound(pool, options, signal);
  async function isCopy({ path, kept, isIdentical }: (typeof pairs)[number]): Promise<boolean> {
    const [own, other] = [before.get(path), before.get(kept)];
    if (!own || !other || (own.inode !== undefined && own.inode === other.inode)) return false;
    if (isIdentical) return hashes.get(path) !== undefined && hashes.get(path) === hashes.get(kept);
    return lookAt('same', kept, path).then(
      ({ advantages }) => advantages?.b.length === 0,
      (error: unknown) => {
        if (error instanceof IsccError && error.code !== 'ABORTED') return false;
        throw error;
      },
    );
  }

  const verdicts = await Promise.all(pairs.map(isCopy));
  const isUnchanged = (path: string) => statusOf(path)?.stamp === before.get(path)?.stamp;
  return pairs.map(({ path, kept }, at) => {
    if (verdicts[at] && isUnchanged(path) && isUnchanged(kept)) return { path, kept };
    const reason = `It is left out, as reading it again doesn't show it to be a copy of ${kept}.`;
    return { path, kept, error: new IsccError('FILE_CHANGED', reason, { subject: path }) };
  });
}

/** So many pairs are checked at a time. */
const BATCH_SIZE = 32;

/** The files of `findDuplicateFiles`' groups that could go. It never gives one that has `keep`. */
export async function* redundantFiles(
  groups: readonly FileGroup[],
  options: Options,
): AsyncGenerator<Redundant, void, void> {
  checkArray('groups', groups);
  checkOptions(options, [...READ_SETTINGS, 'pool', 'level', 'signal']);
  checkOneOf('level', options.level, ['identical', 'same']);
  await checkReading(options);
  const pairs = groups.flatMap((group) => pairsIn(group, options.level));
  for (let at = 0; at < pairs.length; at += BATCH_SIZE)
    yield* await checkPairs(pairs.slice(at, at + BATCH_SIZE), options);
}
