/** What a look needs of one file. */
import { IsccError } from '@iscc-kit/codec';
import type { Content, Extraction, Track, Traits } from '@iscc-kit/registry';
import { readExtras, type Extras } from './extras.ts';
import { COARSE_PIXELS, FINE_PIXELS, pictureOf, shrink, type Picture } from './picture/picture.ts';
import { compactTraits } from './traits.ts';
import { shownText, type ShownText } from './text/shown.ts';

export type Shown =
  | ShownText
  | { readonly mode: 'image'; readonly picture: Picture }
  | Extract<Content, { mode: 'audio' | 'video' }>;

/** What a file holds beside its content. */
export interface Holdings {
  readonly extras?: Extras;
  readonly traits?: Traits;
  readonly tracks?: readonly Track[];
  /** Why `extras` is absent. */
  readonly doubt?: string;
}

export interface View {
  readonly mediaType?: string;
  /** Absent if the file has no content that can be compared. */
  readonly shown?: Shown;
  /** Why the content may be more than is shown. */
  readonly doubt?: string;
  /** A document's are read only once its text has passed, as that can mean drawing each page. */
  holdings?: Holdings;
}

async function shownOf(content: Content): Promise<Shown> {
  if (content.mode === 'text') return shownText(content);
  if (content.mode !== 'image') return content;
  return { mode: 'image', picture: pictureOf(content.raster, FINE_PIXELS) };
}

/** A fault in what only the look reads leaves a pair unconfirmed. Any other error is thrown on. */
export function doubtAfter(error: unknown): string {
  if (!(error instanceof IsccError) || error.code === 'ABORTED') throw error;
  return `not all of a file can be read: ${error.reason}`;
}

async function holdingsIn({ extras, traits, tracks }: Extraction): Promise<Holdings> {
  if (!extras) return { doubt: "a reader doesn't list all that a file holds" };
  try {
    return {
      extras: await readExtras(extras()),
      traits: traits && compactTraits(await traits()),
      tracks: await tracks?.(),
    };
  } catch (error) {
    return { doubt: doubtAfter(error) };
  }
}

export async function viewIn(extraction: Extraction, withHoldings = false): Promise<View> {
  const { content, mediaType, warnings = [] } = extraction;
  if (!content) return { mediaType, doubt: "a file's content can't be read" };
  const shown = await shownOf(content);
  // What was skipped or garbled in reading may be just what differs.
  if (warnings.some(({ code }) => code === 'CONTENT_UNCERTAIN'))
    return { mediaType, shown, doubt: 'a file may not be read in full' };
  if (shown.mode === 'text' && !withHoldings) return { mediaType, shown };
  return { mediaType, shown, holdings: await holdingsIn(extraction) };
}

/** The same view with its picture at the size of a first look. It is the view itself if that changes nothing. */
export function coarseOf(view: View): View {
  if (view.shown?.mode !== 'image') return view;
  const picture = shrink(view.shown.picture, COARSE_PIXELS);
  return picture === view.shown.picture ? view : { ...view, shown: { mode: 'image', picture } };
}

/** About how much memory a view takes. */
export function bytesIn({ shown }: View): number {
  const rest = 4000;
  if (!shown) return rest;
  if (shown.mode === 'text')
    return rest + 2 * (shown.text?.length ?? 0) + 150 * shown.blocks.length;
  if (shown.mode === 'image') return rest + shown.picture.data.length;
  return (
    rest + (shown.mode === 'video' ? 1600 * shown.frames.length : 4 * shown.fingerprint.length)
  );
}
