import { setMaxListeners } from 'node:events';
import type { Pool } from '@iscc-kit/batch';
import { wideEncodingOf } from '@iscc-kit/batch/internal/paths';
import { IsccError } from '@iscc-kit/codec';
import { checkBoolean, checkOptions, invalidArgument } from '@iscc-kit/codec/check';
import { gunzip, isGzip } from '@iscc-kit/extractor-common/internal/inflate/gunzip';
import { peek } from '@iscc-kit/extractor-common/internal/peek';
import { blocksOfLines, linesIn } from '@iscc-kit/extractor-common/internal/rows';
import { DEFAULT_LIMITS, type Limits } from '@iscc-kit/registry';
import { readBytes, type ReadSettings, type Source } from 'iscc-kit';
import { CodeList } from './code-list.ts';
import rowsTask, { type Coding } from './task.ts';
import { KeptRows } from './kept-rows.ts';

export interface FilterOptions extends Pick<ReadSettings, 'textField' | 'limits'> {
  /** Its workers make the codes. */
  pool: Pool;
  /** Drop a row that matches an earlier one that was kept. */
  dropSimilar?: boolean | undefined;
  /** Drop a row that matches one of these. */
  dropCodes?: CodeList | undefined;
  signal?: AbortSignal | undefined;
}

export interface Row {
  /** Its line's number, from 1. */
  readonly line: number;
  /** As they were, with the line's end. */
  readonly bytes: Uint8Array;
  /** Set if it is to be dropped: the earlier row's `line`, or the listed `code` and its `path`. */
  readonly matched?: {
    line?: number;
    code?: string;
    path?: string;
    distance: number;
    bits: number;
  };
  /** Set if it couldn't be matched. */
  readonly unmatched?: 'blank' | 'no text' | 'too short' | 'unreadable';
  /** Why it is `unreadable`. */
  readonly error?: IsccError;
}

const START_BYTES = 64;

async function unpacked(bytes: AsyncIterable<Uint8Array>, limits: Limits) {
  const packed = await peek(bytes, START_BYTES);
  const { head, pieces } = isGzip(packed.head)
    ? await peek(gunzip(packed.pieces, limits), START_BYTES)
    : packed;
  if (!wideEncodingOf(Buffer.from(head)) && !head.subarray(0, START_BYTES).includes(0))
    return pieces;
  const reason =
    'It is not JSON Lines in UTF-8. It may be UTF-16, or packed with something other than gzip.';
  throw new IsccError('INVALID_ENCODING', reason, { remedy: 'Unpack it, or save it as UTF-8' });
}

/** Each block with the codings of its rows, in order. A few are with the workers at a time. */
async function* coded(
  blocks: AsyncIterable<Uint8Array>,
  { pool, textField }: FilterOptions,
  signal: AbortSignal,
) {
  const running: Promise<readonly [Uint8Array, Coding[]]>[] = [];
  let failure: Error | undefined;
  async function* whole() {
    try {
      yield* blocks;
    } catch (error) {
      // The rows before a cut come first.
      failure = error as Error;
    }
  }
  for await (const block of whole()) {
    const work = pool.run(rowsTask, block, { textField, signal });
    running.push(work.then((codings) => [block, codings]));
    // The consumer may stop before it gets here; if it does get here, this still throws.
    running.at(-1)!.catch(() => {});
    if (running.length > 2 * pool.jobs) yield await running.shift()!;
  }
  for (const one of running) yield await one;
  if (failure) throw failure;
}

function check(options: FilterOptions): void {
  checkOptions(options, ['pool', 'dropSimilar', 'dropCodes', 'textField', 'limits', 'signal']);
  const { pool, dropSimilar = false, dropCodes } = options;
  if (typeof pool?.run !== 'function')
    throw invalidArgument('pool', 'a pool of @iscc-kit/batch', pool);
  checkBoolean('dropSimilar', dropSimilar);
  if (dropCodes !== undefined && !(dropCodes instanceof CodeList))
    throw invalidArgument('dropCodes', 'a CodeList', dropCodes);
}

/** Every line of JSON Lines, which may be gzipped, with what it matches. They come in order, about a megabyte at a time. */
export async function* filterRows(
  source: Source,
  options: FilterOptions,
): AsyncGenerator<Row[], void, void> {
  check(options);
  await options.pool.checkOptions({ textField: options.textField, limits: options.limits });
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const kept = options.dropSimilar ? new KeptRows() : undefined;

  function judge(coding: Coding, line: number): Partial<Row> {
    if (typeof coding === 'string') return { unmatched: coding };
    if ('error' in coding) return { unmatched: 'unreadable', error: IsccError.from(coding.error) };
    const listed = options.dropCodes?.find(coding);
    if (listed) return { matched: listed };
    const earlier = kept?.find(coding);
    if (earlier) return { matched: earlier };
    kept?.add(coding, line);
    return {};
  }

  const stop = new AbortController();
  const signal = options.signal ? AbortSignal.any([options.signal, stop.signal]) : stop.signal;
  setMaxListeners(0, signal);
  let line = 0;
  try {
    const input = readBytes(options.pool, source, { limits, signal });
    const blocks = blocksOfLines(await unpacked(input, limits), limits);
    for await (const [block, codings] of coded(blocks, options, signal))
      yield Array.from(linesIn(block), (bytes, at) => ({
        line: ++line,
        bytes,
        ...judge(codings[at]!, line),
      }));
  } finally {
    stop.abort();
  }
}
