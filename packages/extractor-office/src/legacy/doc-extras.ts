/** What a Word 97 file holds beside its text. */
import { isRunningField, noteFieldCode } from '../field-codes.ts';
import { MARGINS, type Unread, type Words } from '../unread.ts';
import type { CompoundFile } from './compound.ts';
import { addMarks } from './doc-marks.ts';
import { hideFieldCodes, openDoc, plainText, STORY, TABLE } from './doc.ts';
import { addPictures, addShapes } from './drawings.ts';

const STORY_WORDS: ReadonlyMap<number, Words> = new Map([
  [STORY.headers, MARGINS],
  [STORY.comments, 'comments'],
  [STORY.headerTextBoxes, MARGINS],
]);
const FORM_FIELD = /^\s*FORM(?:CHECKBOX|DROPDOWN)/i;
// oxlint-disable-next-line no-control-regex -- Word's field marks
const FIELD_MARK_OR_TEXT = /[\x13-\x15]|[^\x13-\x15]+/g;

/** Notes a story's field codes, and its text if `what` names that. Returns whether it has form fields. */
function readStory(text: string, what: Words | undefined, unread: Unread): boolean {
  const fields: { code: string; hasResult: boolean }[] = [];
  let hasForm = false;
  for (const [piece] of text.matchAll(FIELD_MARK_OR_TEXT)) {
    const field = fields.at(-1);
    if (piece === '\x13') fields.push({ code: '', hasResult: false });
    else if (piece === '\x15') {
      const code = plainText(fields.pop()?.code ?? '');
      hasForm ||= FORM_FIELD.test(code);
      noteFieldCode(code, unread);
    } else if (field && piece === '\x14') field.hasResult = true;
    else if (field && !field.hasResult) field.code += piece;
    else if (what && !(what === MARGINS && isRunningField(field?.code ?? '')))
      unread.words(what, plainText(piece));
  }
  return hasForm;
}

export async function gather(compound: CompoundFile, unread: Unread): Promise<void> {
  const { main, table, storyStart, characters } = await openDoc(compound);
  const { text, deleted } = characters;
  for (let from = deleted.indexOf(1); from >= 0;) {
    const next = deleted.indexOf(0, from);
    const to = next < 0 ? text.length : next;
    readStory(text.slice(from, to), 'tracked deletions', unread);
    from = deleted.indexOf(1, to);
  }
  let hasForm = false;
  for (let story = STORY.body; story <= STORY.headerTextBoxes; story++) {
    const own = text.slice(storyStart(story), storyStart(story + 1));
    if (readStory(own, STORY_WORDS.get(story), unread)) hasForm = true;
  }
  hideFieldCodes(characters);
  const ranges = [STORY.body, STORY.footnotes, STORY.endnotes, STORY.textBoxes].map(
    (story) => [storyStart(story), storyStart(story + 1)] as const,
  );
  addMarks(characters, ranges, unread.marks);

  if (compound.has('data')) {
    const data = await compound.read('data');
    const count = addPictures(data, unread);
    // The state of check boxes is in this stream, as are pictures in the form of Word 95.
    if (hasForm) unread.data('form values', data.data);
    // oxlint-disable-next-line no-control-regex -- the anchor of a picture, outside a field's code
    else if (count === 0 && /\x01(?![\x14\x15])/.test(text)) unread.data('pictures', data.data);
  }
  const drawings = table(TABLE.drawings);
  if (drawings.length === 0) return;
  addPictures(main, unread);
  addPictures(drawings, unread);
  addShapes(drawings, unread);
}
