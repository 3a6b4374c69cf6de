/** The codes whose rows are to be dropped. */
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { wideEncodingOf } from '@iscc-kit/batch/internal/paths';
import { HammingIndex, headOf, matchOf, THRESHOLDS, type Print } from '@iscc-kit/prints';
import { printsOf } from '@iscc-kit/catalog/internal/prints';
import { IsccError, parse } from '@iscc-kit/codec';
import { isObject, messageOf } from '@iscc-kit/codec/check';
import { peek } from '@iscc-kit/extractor-common/internal/peek';
import { readSource, type IsccRecord, type Source } from 'iscc-kit';
import type { Catalog } from '@iscc-kit/catalog';

/** A record, or an item of a catalog. A failure has no codes. */
type Listed = Partial<Pick<IsccRecord, 'iscc' | 'units' | 'warnings'>> & {
  path?: string | undefined;
  /** Those of a Mixed-Code are codes. */
  parts?: readonly (string | Listed)[] | undefined;
};

export class CodeList {
  readonly #works: { print: Print; code: string; path: string | undefined }[] = [];
  /** Made by the first search after an addition. */
  #index?: HammingIndex;
  /** How many had no Text-Code, such as a picture's. No row can match those. */
  skipped = 0;

  /** How many Text-Codes it has. */
  get size(): number {
    return this.#works.length;
  }

  /** A code in any spelling, or a record, whose longer units match more surely. */
  add(listed: string | Listed): void {
    const {
      iscc,
      units,
      warnings,
      path,
      parts = [],
    }: Listed = typeof listed === 'string' ? { iscc: listed } : listed;
    const texts = (units ?? (iscc === undefined ? [] : [iscc]))
      .flatMap((code) => parse(code).units)
      .filter(({ mainType, subType }) => mainType === 'CONTENT' && subType === 'TEXT');
    if (texts.some(({ edition }) => edition !== 'iso'))
      throw new IsccError(
        'NOT_COMPARABLE',
        'It is a code of another edition, and rows get those of iso.',
      );
    const before = this.size;
    for (const code of texts.map(String)) {
      for (const print of printsOf({ units: [code], warnings }))
        this.#works.push({ print, code, path });
    }
    this.#index = undefined;
    for (const part of parts) this.add(typeof part === 'string' ? part : { path, ...part });
    if (this.size === before && parts.length === 0) this.skipped++;
  }

  /** The catalog's entries of edition iso. A file that can no longer be read counts by its last entry. */
  async addCatalog(catalog: Catalog): Promise<void> {
    for await (const { current, history } of catalog.history({ edition: 'iso' }))
      if (current) this.add(current.error ? (history.at(-1)?.entry ?? {}) : current);
  }

  /** The nearest that matches the words of a Text-Code. */
  find(words: readonly number[]) {
    if (this.size === 0) return undefined;
    this.#index ??= new HammingIndex(
      BigUint64Array.from(this.#works, ({ print }) => headOf(print)),
    );
    const query = { ...this.#works[0]!.print, words };
    const matches = this.#index.search(headOf(query), THRESHOLDS.text.radius).flatMap((at) => {
      const { print, code, path } = this.#works[at]!;
      const match = matchOf(query, print);
      return match ? { code, ...(path && { path }), ...match } : [];
    });
    return matches.sort((a, b) => a.distance / a.bits - b.distance / b.bits)[0];
  }
}

/** `iscc` prints a path behind a code, and a spreadsheet further columns. */
const CODE_AND_REST = /^"?(.*?)"?(?:(?: {2}|[\t,;])\s*"?(.*?)"?)?$/;

function listedIn(line: string): Listed {
  if (!line.startsWith('{')) {
    const [, iscc, path] = CODE_AND_REST.exec(line) ?? [];
    if (/(?:^|[\s,;"])ISCC:/i.test(path ?? ''))
      throw new IsccError('INVALID_CODE', 'It has several codes. Put each on a line of its own.');
    // `iscc catalog list` says so of a file without codes.
    return iscc === 'FAILED' ? {} : { iscc, path };
  }
  const record: unknown = JSON.parse(line);
  const isRecord =
    isObject(record) && ['units', 'iscc', 'error', '@dropped'].some((key) => key in record);
  if (!isRecord) throw new IsccError('INVALID_CODE', 'It has neither "iscc" nor "units".');
  return record as Listed;
}

async function* textOf(source: Source) {
  const { head, pieces } = await peek(readSource(source), 2);
  const decoder = new TextDecoder(wideEncodingOf(Buffer.from(head)) ?? 'utf-8');
  for await (const piece of pieces) yield decoder.decode(piece, { stream: true });
  yield decoder.decode();
}

/** Adds a file's codes: one a line, or the output of `iscc`. A line that isn't understood is an error, as its work would stay in. */
export async function readCodeList(source: Source, list = new CodeList()): Promise<CodeList> {
  let number = 0;
  const input = Readable.from(textOf(source));
  for await (const line of createInterface({ input, crlfDelay: Infinity })) {
    number++;
    try {
      if (!/^\s*(?:#|$)/.test(line)) list.add(listedIn(line.trim()));
    } catch (cause) {
      input.destroy();
      const code = cause instanceof IsccError ? cause.code : 'INVALID_CODE';
      throw new IsccError(code, `Line ${number}: ${messageOf(cause)}`, { cause });
    }
  }
  return list;
}
