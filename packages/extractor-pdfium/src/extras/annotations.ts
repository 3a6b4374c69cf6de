/** What lies on top of a page: form fields, comments, ink, stamps and links. */
import { IsccError } from '@iscc-kit/codec';
import type { Extra } from '@iscc-kit/registry';
import { concat } from '../structure/bytes.ts';
import { attachmentOf } from './attached.ts';
import type { Reader } from './reader.ts';

const [LINK, POPUP, FILE, WIDGET] = [2, 16, 17, 20];
/** Sound, Movie, Screen, 3D and RichMedia. */
const MEDIA = new Set([18, 19, 21, 25, 26]);
const TEXT_FIELD = 6;
const HIDDEN = 2;

const entryOf = (reader: Reader, annotation: number, key: string) =>
  reader.text((...to) => reader.api.FPDFAnnot_GetStringValue(annotation, key, ...to));

/** With the field's name, since a value means something else in another field. */
function valueOf(reader: Reader, widget: number): string | undefined {
  const { api, form } = reader;
  const name = reader.text((...to) => api.FPDFAnnot_GetFormFieldName(form, widget, ...to));
  const value =
    reader.text((...to) => api.FPDFAnnot_GetFormFieldValue(form, widget, ...to)) ||
    entryOf(reader, widget, 'V');
  const isText = api.FPDFAnnot_GetFormFieldType(form, widget) === TEXT_FIELD;
  if (value === '' || (value === 'Off' && !isText)) return undefined;
  // A list's value is only the first of its choices.
  const options = Math.max(0, api.FPDFAnnot_GetOptionCount(form, widget));
  const chosen = Array.from({ length: options }, (_, at) => at)
    .filter((at) => api.FPDFAnnot_IsOptionSelected(form, widget, at))
    .map((at) => reader.text((...to) => api.FPDFAnnot_GetOptionLabel(form, widget, at, ...to)));
  return `${name || entryOf(reader, widget, 'T')}: ${[value, ...chosen.slice(1)].join(', ')}`;
}

function targetOf(reader: Reader, link: number): string {
  const { api, document } = reader;
  const action = api.FPDFLink_GetAction(api.FPDFAnnot_GetLink(link));
  return reader.text((...to) => api.FPDFAction_GetURIPath(document, action, ...to), 'utf-8');
}

/** Returns whether its appearance counts too. That of a filled text field differs by the program that saved it. */
function* read(reader: Reader, annotation: number): Generator<Extra, boolean> {
  const { api, form } = reader;
  const type = api.FPDFAnnot_GetSubtype(annotation);
  if (MEDIA.has(type))
    throw new IsccError('UNSUPPORTED', 'The PDF holds sound, video or a 3D model.');
  if (type === POPUP) return false;
  if (type === LINK) {
    const text = targetOf(reader, annotation);
    if (text) yield { kind: 'markup', what: 'links', text };
    return false;
  }
  if (type === WIDGET) {
    const text = valueOf(reader, annotation);
    if (text) yield { kind: 'text', what: 'form values', text };
    return !text || api.FPDFAnnot_GetFormFieldType(form, annotation) !== TEXT_FIELD;
  }
  const text = entryOf(reader, annotation, 'Contents') || entryOf(reader, annotation, 'RC');
  if (text) yield { kind: 'text', what: 'comments', text };
  if (type === FILE) yield attachmentOf(reader, api.FPDFAnnot_GetFileAttachment(annotation));
  return true;
}

/** The page's own objects must be hidden by now. */
export function* annotationsOf(reader: Reader, page: number, index: number): Generator<Extra> {
  const { api } = reader;
  let isAnyShown = false;
  for (let at = 0; at < api.FPDFPage_GetAnnotCount(page); at++) {
    const annotation = api.FPDFPage_GetAnnot(page, at);
    if (annotation === 0) continue;
    if (yield* read(reader, annotation)) isAnyShown = true;
    else api.FPDFAnnot_SetFlags(annotation, HIDDEN);
    api.FPDFPage_CloseAnnot(annotation);
  }
  const pixels = isAnyShown ? reader.draw(page, true) : undefined;
  if (!pixels) return;
  const bytes = concat([new TextEncoder().encode(`page ${index + 1}\n`), pixels]);
  yield { kind: 'data', what: 'annotations', bytes };
}
