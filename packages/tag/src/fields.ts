import { DESCRIPTIVE_FIELDS } from '@iscc-kit/registry';

/** What can be written, under the names that a record has. */
export const FIELDS = ['name', 'description', 'meta', 'creator', ...DESCRIPTIVE_FIELDS] as const;

export type Field = (typeof FIELDS)[number];

/** `meta` is a data URL. */
export type Fields = { readonly [Name in Field]?: string | undefined };

/** For each field that a format holds, the names of its places there. */
export type Places = { readonly [Name in Field]?: readonly string[] };

/** The names that iscc-sdk reads among a document's free properties. */
export const SDK_PLACES: Places = {
  name: ['iscc_name'],
  description: ['iscc_description'],
  meta: ['iscc_meta'],
  license: ['iscc_license'],
  acquire: ['iscc_acquire'],
  credit: ['iscc_credit'],
  rights: ['iscc_rights'],
};

/** The text for each place. */
export function textsFor(places: Places, fields: Fields): Map<string, string> {
  const texts = new Map<string, string>();
  for (const field of FIELDS) {
    const text = fields[field];
    if (text !== undefined) for (const place of places[field] ?? []) texts.set(place, text);
  }
  return texts;
}
