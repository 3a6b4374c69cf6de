/** Which of a document's texts count, and where they stand. Readers name a text's role and ask here. */
import type { ExtractOptions, Profile } from '@iscc-kit/registry';

/** The profiles in which each role counts. The running text counts in all. */
const ROLES = {
  charts: ['sdk'],
  comments: ['sdk'],
  'descriptions of shapes': ['sdk'],
  'drawn text in a DOCX': ['sdk'],
  'embedded files': ['sdk'],
  equations: ['sdk'],
  'fallback shapes on sheets': ['sdk'],
  'fields within field codes': ['sdk'],
  glossary: ['sdk'],
  'link targets': ['sdk'],
  'list numbers': ['sdk'],
  'margins of slides': ['sdk'],
  masters: ['sdk'],
  readings: ['sdk'],
  'repeated pages': ['sdk'],

  'imports in their place': ['default'],
  'stand-in pages': ['default'],
  'SVG pages': ['default'],

  'ODF deletions': ['sdk'],
  'ODF forms and scripts': ['sdk'],
  'ODF linked sheets': ['sdk'],
  'ODF note marks': ['sdk'],
  'ODF covered cells': ['default'],
  'ODF page numbers': ['default'],
  'ODF repeated cells': ['default'],
  'ODF sheet names': ['default'],
  'ODF values without a paragraph': ['default'],
} satisfies Record<string, Profile[]>;

export type Role = keyof typeof ROLES;

interface Arrangement {
  /** The order of slides, SmartArt and a sheet's shapes. */
  readonly order: 'as shown' | 'as stored';
  /** When the fallback of alternative content takes the place of its choice. */
  readonly fallback: 'if the choice has no text' | 'never';
  /** The program whose way of showing a cell is followed. */
  readonly cells: 'excel' | 'tika';
}

const ARRANGEMENTS: Record<Profile, Arrangement> = {
  default: { order: 'as shown', fallback: 'if the choice has no text', cells: 'excel' },
  sdk: { order: 'as stored', fallback: 'never', cells: 'tika' },
};

export interface TextRules extends Arrangement {
  readonly counts: (role: Role) => boolean;
}

export function rulesOf({ profile = 'default' }: ExtractOptions): TextRules {
  const counts = (role: Role) => ROLES[role].some((one: Profile) => one === profile);
  return { ...ARRANGEMENTS[profile], counts };
}
