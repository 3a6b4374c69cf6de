/** What a new file must show before it is kept. */
import { IsccError, unitOf } from '@iscc-kit/codec';
import type { IsccRecord } from 'iscc-kit';
import { FIELDS, type Fields } from './fields.ts';

/** Readers put a field on one line. */
const plain = (text = '') => text.replace(/\s+/g, ' ').trim();
const quoted = (text?: string) =>
  text === undefined ? 'nothing' : JSON.stringify(text.slice(0, 80));

const refusal = (finding: string) =>
  new IsccError('UNSUPPORTED', `Nothing was written, as ${finding}.`);

/** A record keeps a licence that is no address apart. */
export function fieldsIn(record: IsccRecord): Fields {
  const all = { ...record, ...record.stated };
  return Object.fromEntries(
    FIELDS.flatMap((field) => (all[field] === undefined ? [] : [[field, all[field]]])),
  );
}

/** `expected` are all the fields that it should have, the old ones too. */
export function checkTagged(before: IsccRecord, after: IsccRecord, expected: Fields): void {
  if (unitOf(after, 'content') !== unitOf(before, 'content'))
    throw refusal('its Content-Code would change');
  const known = new Set(before.warnings?.map(({ code }) => code));
  const doubt = after.warnings?.find(({ code }) => !known.has(code));
  if (doubt) throw refusal(`it would be read with a warning: ${doubt.message.replace(/\.$/, '')}`);
  const found = fieldsIn(after);
  for (const field of FIELDS) {
    if (expected[field] !== undefined && plain(found[field]) !== plain(expected[field]))
      throw refusal(
        `its ${field} ${quoted(expected[field])} would be read as ${quoted(found[field])}`,
      );
  }
}
