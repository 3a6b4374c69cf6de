/** A find in words, the same in every kind of output. */
import { describePlace } from '@iscc-kit/look/passages';
import type { Entry } from '../entry.ts';
import { shownIn } from '../given/fields.ts';
import type { Find } from './works.ts';

/** A search compares only codes, and those can't tell a copy from a look-alike. */
const WHOLE = {
  identical: 'identical',
  'same data': 'similar data',
  'same content': 'very similar',
  similar: 'similar',
  'same title': 'same title',
  declared: 'declared',
};

const PIECES = { text: 'passage', image: 'region', audio: 'excerpt', video: 'clip' };

function workOf(entry: Entry) {
  const { name: title, creator, license } = shownIn(entry);
  return { title, creator, license: license ?? entry.stated?.license };
}

function notesOf({ ended, isGone, isChanged, passages = [] }: Find): string[] {
  const day = ended?.time.slice(0, 10);
  const past =
    ended?.reason === 'unreadable'
      ? `last good codes: unreadable since ${day}`
      : `earlier entry: ${ended?.reason} on ${day}`;
  const isMirrored = passages.some((one) => one.mode === 'image' && one.isMirrored);
  const file = (isGone && 'the file is gone') ?? (isChanged && 'the file has changed');
  return [isMirrored && 'mirrored', ended && past, file].filter((note) => typeof note === 'string');
}

/** The work, how it matched, and where: `places` has one for each of its `passages`. */
export function describeFind(find: Find) {
  const { entry, kind, passages = [] } = find;
  return {
    ...workOf(entry),
    how: kind === 'passage' ? PIECES[passages[0]!.mode] : WHOLE[kind],
    places: passages.map((one) => ({
      inWork: describePlace(one),
      inQuery: describePlace(one.query),
    })),
    notes: notesOf(find),
  };
}
