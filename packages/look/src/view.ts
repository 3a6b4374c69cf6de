/** What a look needs of one file. */
import { IsccError } from '@iscc-kit/codec';
import type { Content, Extra, Extraction, TextContent } from '@iscc-kit/registry';
import { withExtraction, type Kit, type ReadOptions, type Source } from 'iscc-kit';
import { COARSE_PIXELS, FINE_PIXELS, pictureOf, shrink, type Picture } from './picture/index.ts';
import { tidy } from './text/layout.ts';

export type Shown =
  | { readonly mode: 'text'; readonly text: string }
  | { readonly mode: 'image'; readonly picture: Picture }
  | Extract<Content, { mode: 'audio' | 'video' }>;

export interface View {
  readonly mediaType?: string;
  /** Absent if the file has no content that can be compared. */
  readonly shown?: Shown;
  readonly extras: readonly Extra[];
  /** Why the file may hold more than is here. */
  readonly doubt?: string;
}

export type Plugins = Pick<Kit, 'plugins'>;

/** In UTF-16 code units. A comparison holds a text several times over. */
const LONGEST_TEXT = 2 ** 25;
const MOST_EXTRA_BYTES = 2 ** 29;

async function wholeText({ text }: TextContent): Promise<string | undefined> {
  const decoder = new TextDecoder();
  let whole = '';
  for await (const piece of typeof text === 'string' ? [text] : text) {
    whole += typeof piece === 'string' ? piece : decoder.decode(piece, { stream: true });
    if (whole.length > LONGEST_TEXT) return undefined;
  }
  return tidy(whole);
}

async function shownOf(content: Content): Promise<Shown | undefined> {
  if (content.mode === 'image')
    return { mode: 'image', picture: pictureOf(content.raster, FINE_PIXELS) };
  if (content.mode !== 'text') return content;
  const text = await wholeText(content);
  return text === undefined ? undefined : { mode: 'text', text };
}

export function bytesIn(part: Extra | Shown | undefined): number {
  if (!part) return 0;
  if ('text' in part) return 2 * part.text.length;
  if ('bytes' in part) return part.bytes.length;
  if ('raster' in part) return part.raster.data.length;
  if ('picture' in part) return part.picture.data.length;
  return 'frames' in part ? 1600 * part.frames.length : 4 * part.fingerprint.length;
}

/** Pixels are reduced at once, and bytes copied: they may be a small part of a large buffer, or be used again. */
function kept(extra: Extra): Extra {
  if ('bytes' in extra) return { ...extra, bytes: new Uint8Array(extra.bytes) };
  return 'raster' in extra
    ? { kind: 'picture', raster: pictureOf(extra.raster, FINE_PIXELS) }
    : extra;
}

async function extrasOf({ extras }: Extraction): Promise<Pick<View, 'extras' | 'doubt'>> {
  if (!extras) return { extras: [], doubt: "a reader doesn't list what a file embeds" };
  const all: Extra[] = [];
  let size = 0;
  try {
    for await (const extra of extras()) {
      size += bytesIn(all[all.push(kept(extra)) - 1]);
      if (size > MOST_EXTRA_BYTES)
        return { extras: [], doubt: 'what a file embeds is too large to compare' };
    }
  } catch (error) {
    if (!(error instanceof IsccError) || error.code === 'ABORTED') throw error;
    return {
      extras: [],
      doubt: `what a file embeds can't be read (${error.message.replace(/\.$/, '')})`,
    };
  }
  return { extras: all };
}

async function viewIn(extraction: Extraction): Promise<View> {
  const { content, mediaType, warnings = [] } = extraction;
  if (!content) return { mediaType, extras: [], doubt: "a file's content can't be read" };
  const shown = await shownOf(content);
  if (!shown) return { mediaType, extras: [], doubt: 'a text is too long to compare' };
  const { extras, doubt } = await extrasOf(extraction);
  // What was skipped or garbled in reading may be just what differs.
  const isUncertain = warnings.some(({ code }) => code === 'CONTENT_UNCERTAIN');
  return {
    mediaType,
    shown,
    extras,
    doubt: doubt ?? (isUncertain ? 'a file may not be read in full' : undefined),
  };
}

export const viewOf = (kit: Plugins, source: Source, options: ReadOptions): Promise<View> =>
  withExtraction(kit, source, options, viewIn);

/** The same view with its picture at the size of a first look. It is the view itself if that changes nothing. */
export function coarseOf(view: View): View {
  if (view.shown?.mode !== 'image') return view;
  const picture = shrink(view.shown.picture, COARSE_PIXELS);
  return picture === view.shown.picture ? view : { ...view, shown: { mode: 'image', picture } };
}
