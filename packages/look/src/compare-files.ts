import { compare, type Comparison, type Verdict } from '@iscc-kit/codec';
import { checkOptions } from '@iscc-kit/codec/check';
import { readSource, type IsccRecord, type Kit, type ReadOptions, type Source } from 'iscc-kit';
import { optionsIn, type ReadSettings } from 'iscc-kit';
import { isPiece, sharedBetween, withoutPassages, type SharedPassage } from '@iscc-kit/prints';
import type { Advantages, Difference, Look } from './difference.ts';
import { Looker, readingOf, type Subject } from './looker.ts';
import { describePassages, PASSAGE_OPTIONS } from './passages.ts';

export type LookOptions = ReadSettings & Pick<ReadOptions, 'signal'>;

export const LOOK_OPTIONS = [...optionsIn('reading'), 'signal'];

/** `verdict` and `meaning` follow the look. Its `units` are the codes' distances. */
export interface FileComparison extends Comparison {
  differences: readonly Difference[];
  /** With the verdict `same content`: what each file has that the other lacks. */
  advantages?: Advantages;
  /** Where the look finds little or nothing alike: what they share, with `a` as the entry and `b` as the query. */
  passages?: SharedPassage[];
  records: { a: IsccRecord; b: IsccRecord };
}

const ALIKE: readonly Verdict[] = ['same content', 'same data', 'similar'];

const SIMILAR = { verdict: 'similar', meaning: 'similar, but not the same' } as const;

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
  return isRelated || ALIKE.includes(codes.verdict) ? SIMILAR : undefined;
}

/** The look lines two recordings up from their starts, so of an excerpt it says only this. */
function differsThroughout({ differences }: Look, { duration = Infinity }: IsccRecord): boolean {
  const stretches = differences.filter((one) => one.type === 'stretch');
  const seconds = stretches.reduce((sum, { start, end }) => sum + end - start, 0);
  return differences.some(({ type }) => type === 'length') && seconds > duration / 2;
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
      ...(edition === 'iso' && { bits: 256, ...PASSAGE_OPTIONS }),
    });
  const [a, b] = [await identify(first), await identify(second)];
  const records = { a: withoutPassages(a), b: withoutPassages(b) };
  const codes = compare(records.a, records.b);
  if (codes.verdict === 'identical' || edition === 'draft')
    return { ...codes, differences: [], records };
  const look = await new Looker(kit, options, Infinity).compare(first, second);
  const found = verdictOf(codes, look);
  const { differences, advantages } = look;
  const passages = !found || differsThroughout(look, b) ? sharedBetween(a, b) : [];
  if (found && passages.length === 0)
    return { ...codes, ...found, differences, ...(advantages && { advantages }), records };
  // How unrelated files differ is of no interest.
  if (passages.length === 0) return { ...codes, differences: [], records };
  const verdict = found ?? (isPiece(passages, a, b) && SIMILAR);
  return { ...codes, ...verdict, differences: describePassages(passages), passages, records };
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
