import { compare, type Comparison, type Verdict } from '@iscc-kit/codec';
import { checkOptions } from '@iscc-kit/codec/check';
import { readSource, type IsccRecord, type Kit, type ReadOptions, type Source } from 'iscc-kit';
import { optionsIn, type ReadSettings } from 'iscc-kit';
import type { Advantages, Difference, Look } from './difference.ts';
import { Looker, readingOf, type Subject } from './looker.ts';

export type LookOptions = ReadSettings & Pick<ReadOptions, 'signal'>;

export const LOOK_OPTIONS = [...optionsIn('reading'), 'signal'];

/** `verdict` and `meaning` follow the look. Its `units` are the codes' distances. */
export interface FileComparison extends Comparison {
  differences: readonly Difference[];
  /** With the verdict `same content`: what each file has that the other lacks. */
  advantages?: Advantages;
  records: { a: IsccRecord; b: IsccRecord };
}

const ALIKE: readonly Verdict[] = ['same content', 'same data', 'similar'];

function verdictOf(codes: Comparison, { isSame, hasSameText, isRelated }: Look) {
  const say = (verdict: Verdict, meaning: string) => ({ verdict, meaning });
  if (isSame) {
    const data = codes.units.find(({ mainType }) => mainType === 'DATA')?.likeness;
    const isClose = data === 'equal' || data === 'near';
    return say(
      'same content',
      `same content, ${isClose ? 'nearly the same bytes' : 'different encoding'}`,
    );
  }
  const content = codes.units.find(({ mainType }) => mainType === 'CONTENT');
  if (hasSameText && content?.likeness !== 'unknown')
    return say('same text', 'same text; anything else may differ');
  return isRelated || ALIKE.includes(codes.verdict)
    ? say('similar', 'similar, but not the same')
    : {};
}

const isSubject = (file: Source | Subject): file is Subject =>
  Object.getPrototypeOf(file ?? 0) === Object.prototype && 'source' in (file as object);

/** A stream can be read only once. */
async function subjectOf(file: Source | Subject, signal?: AbortSignal): Promise<Subject> {
  const subject = isSubject(file) ? file : { source: file };
  const { source } = subject;
  if (!(Symbol.asyncIterator in Object(source) || 'getReader' in Object(source))) return subject;
  const parts: Blob[] = [];
  for await (const piece of readSource(source, { signal }))
    parts.push(new Blob([new Uint8Array(piece)]));
  return { ...subject, source: new Blob(parts) };
}

export async function compareSubjects(
  kit: Kit,
  first: Subject,
  second: Subject,
  options: LookOptions,
): Promise<FileComparison> {
  const { edition = 'iso' } = options;
  const identify = (subject: Subject) =>
    kit.identify(subject.source, {
      ...readingOf(subject, options),
      bits: edition === 'iso' ? 256 : 64,
    });
  const records = { a: await identify(first), b: await identify(second) };
  const codes = compare(records.a, records.b);
  if (codes.verdict === 'identical' || edition === 'draft')
    return { ...codes, differences: [], records };
  const look = await new Looker(kit, options).compare(first, second);
  const found = verdictOf(codes, look);
  // How unrelated files differ is of no interest.
  const differences = 'verdict' in found ? look.differences : [];
  const { advantages } = look;
  return { ...codes, ...found, differences, ...(advantages && { advantages }), records };
}

/** Compares two files by their codes and by a look at them, on this thread. */
export async function compareFiles(
  kit: Kit,
  a: Source | Subject,
  b: Source | Subject,
  options: LookOptions = {},
): Promise<FileComparison> {
  checkOptions(options, LOOK_OPTIONS);
  return compareSubjects(
    kit,
    await subjectOf(a, options.signal),
    await subjectOf(b, options.signal),
    options,
  );
}
