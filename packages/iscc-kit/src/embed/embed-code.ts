import { IsccError, UNIT_KINDS, unitOf } from '@iscc-kit/codec';
import { checkBytes, checkObject } from '@iscc-kit/codec/check';
import type { Kit } from '../kit.ts';
import { readSettingsOf, type IdentifyOptions } from '../options.ts';
import type { IsccRecord } from '../record.ts';
import { withExtraction } from '../with-extraction.ts';
import { addMark, mentionsMark, removeMark, type Style } from './mark.ts';

const STYLES = new Map<string | undefined, Style>([
  ['text/plain', 'line'],
  ['text/markdown', 'comment'],
  ['text/html', 'comment'],
  ['application/xhtml+xml', 'comment'],
]);

const GIVE_TITLE = { remedy: 'Give a title', option: 'name' };
const NAME_ENCODING = { remedy: 'If it is text, name its encoding', option: 'encoding' };

export interface Stripping {
  /** As they were before embedding. */
  readonly bytes: Uint8Array;
  readonly hadCode: boolean;
  /** A code that is not on the last line counts as text, and stays. */
  readonly hasCodeInText: boolean;
}

/** Takes out what `embedCode` has put in. */
export function stripCode(bytes: Uint8Array): Stripping {
  checkBytes('bytes', bytes);
  const stripped = removeMark(bytes);
  return {
    bytes: stripped ?? bytes,
    hadCode: Boolean(stripped),
    hasCodeInText: mentionsMark(stripped ?? bytes),
  };
}

export interface Embedding {
  readonly bytes: Uint8Array;
  readonly code: string;
  /** Of the file without a mark. */
  readonly record: IsccRecord;
  /** The names of the components that the mark would have changed. */
  readonly leftOut: readonly string[];
}

async function styleOf(kit: Kit, bytes: Uint8Array, { mediaType, filename }: IdentifyOptions) {
  const type = mediaType?.toLowerCase() ?? (await kit.detect(bytes, { filename }));
  const style = STYLES.get(type);
  if (style) return style;
  const found = type ?? (bytes.length === 0 ? 'empty' : 'of an unknown type');
  const message = `A code can be embedded in text, Markdown and HTML, and this file is ${found}.`;
  throw new IsccError('UNSUPPORTED', message);
}

function encodingOf(kit: Kit, bytes: Uint8Array, options: IdentifyOptions) {
  const reading = {
    ...readSettingsOf(options),
    filename: options.filename,
    signal: options.signal,
  };
  return withExtraction(kit, bytes, reading, ({ content, encoding }) => {
    if (content || bytes.length === 0) return encoding;
    throw new IsccError('UNSUPPORTED', "The file can't be read as text.", NAME_ENCODING);
  });
}

/**
 * Marks a text, Markdown or HTML file with as many `v1` components as the marked file still gives, in place
 * of any earlier mark. What a mark changes depends on what it says, so each choice is tried and computed again.
 */
export async function embedCode(
  kit: Kit,
  file: Uint8Array,
  options: IdentifyOptions = {},
): Promise<Embedding> {
  checkBytes('bytes', file);
  checkObject('options', options);
  const original = removeMark(file) ?? file;
  const style = await styleOf(kit, original, options);
  const identify = (bytes: Uint8Array) => kit.identify(bytes, { ...options, edition: 'v1' });
  const record = await identify(original);
  // The mark must be in the encoding that the file was read in, also where that was a guess.
  const encoding = options.encoding ?? (await encodingOf(kit, original, options));
  const [meta, content, data] = UNIT_KINDS.map((kind) => unitOf(record, kind));
  if (!meta) {
    const reason = 'Every embedded code starts with the Meta-Code, and this file has no title.';
    throw new IsccError('INCOMPLETE', reason, GIVE_TITLE);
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
  const reason = "The mark would change the file's own title, and so its Meta-Code.";
  throw new IsccError('UNSUPPORTED', reason, GIVE_TITLE);
}
