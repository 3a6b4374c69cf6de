import { IsccError, parse } from '@iscc-kit/codec';
import type { IdentifyOptions, IsccRecord, Kit } from 'iscc-kit';
import { addMark, type Style } from './mark.ts';

const STYLES = new Map<string | undefined, Style>([
  ['text/plain', 'line'],
  ['text/markdown', 'comment'],
  ['text/html', 'comment'],
  ['application/xhtml+xml', 'comment'],
]);

export interface Embedding {
  readonly bytes: Buffer;
  readonly code: string;
  /** Of the file without a mark. */
  readonly record: IsccRecord;
  /** The names of the components that the mark would have changed. */
  readonly leftOut: readonly string[];
}

async function styleOf(kit: Kit, bytes: Buffer, { mediaType, filename }: IdentifyOptions) {
  const type = mediaType?.toLowerCase() ?? (await kit.detect(bytes, { filename }));
  const style = STYLES.get(type);
  if (style) return style;
  const found = type ?? (bytes.length === 0 ? 'empty' : 'of an unknown type');
  const message = `A code can be embedded in text, Markdown and HTML, and this file is ${found}.`;
  throw new IsccError('UNSUPPORTED', message);
}

/**
 * Marks the file with as many components as the marked file still gives. What a mark changes
 * depends on what it says, so each choice is tried and computed again.
 */
export async function embedCode(
  kit: Kit,
  original: Buffer,
  options: IdentifyOptions,
): Promise<Embedding> {
  const style = await styleOf(kit, original, options);
  const identify = (bytes: Buffer) => kit.identify(bytes, { ...options, edition: 'v1' });
  const record = await identify(original);
  // The mark must be in the encoding that the file was read in, also where that was a guess.
  const guess = record.warnings?.find(({ code }) => code === 'ENCODING_GUESSED');
  const encoding = options.encoding ?? /read as ([\w-]+)/.exec(guess?.message ?? '')?.[1];
  const [meta, content, data] = ['META', 'CONTENT', 'DATA'].map((mainType) =>
    record.units.find((unit) => parse(unit).mainType === mainType),
  );
  if (!meta) {
    const message = 'Every embedded code starts with the Meta-Code, which needs a --title here.';
    throw new IsccError('INCOMPLETE', message);
  }

  for (const choice of [[meta, content, data], [meta, content], [meta, data], [meta]]) {
    if (!choice.every((unit) => unit !== undefined)) continue;
    const code = `ISCC:${choice.join('-')}`;
    const bytes = addMark(original, code, style, encoding);
    const { units } = await identify(bytes);
    if (!choice.every((unit) => units.includes(unit))) continue;
    const leftOut = Object.entries({ 'Content-Code': content, 'Data-Code': data })
      .filter(([, unit]) => unit && !choice.includes(unit))
      .map(([name]) => name);
    return { bytes, code, record, leftOut };
  }
  const message =
    "The mark would change the file's own title, and so its Meta-Code. Give a --title.";
  throw new IsccError('UNSUPPORTED', message);
}
