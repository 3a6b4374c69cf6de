/** Why a file stays, and what a search left out, in words for the listing and the report. */
import type { GroupedFile, KeepReason, SkippedFolder } from '@iscc-kit/catalog';
import { counted } from '../matching.ts';

const REASONS: Record<KeepReason, (other?: string) => string> = {
  protected: (link) => (link === undefined ? 'protected' : `protected through the link ${link}`),
  'link target': (link) => `the link ${link} leads to it`,
  'used by a page': (page) => `used by ${page}`,
  'uses other files': () => 'uses files beside it',
  companion: (other) => `belongs with ${other}`,
  part: () => 'a part, which goes only with its file',
  'hard link': (other) => `hard link of ${other}`,
  'may be the same file': (other) => `may be ${other} under another name`,
  'most pixels': () => 'most pixels',
  'best source': () => 'best source',
  lasting: () => 'its copies are in a bin, a pipe or another file',
  'no lasting copy': () => 'in a bin or a pipe, and no file elsewhere holds all of it',
  oldest: () => 'oldest',
  'first by name': () => 'first by name',
  'only copy': () => '',
};

/** These say less than the file's advantages do. */
const BY_TRAITS: readonly KeepReason[] = ['most pixels', 'best source'];

export const traitsOf = ({ advantages = [] }: GroupedFile) =>
  advantages.map(({ summary }) => summary).join(', ');

/** Empty for a file that may go, and for one that simply has no copy. */
export function whyKept(file: GroupedFile): string {
  const { keepReason, keptFor } = file;
  if (!keepReason) return '';
  const has = traitsOf(file);
  const reason = has && BY_TRAITS.includes(keepReason) ? '' : REASONS[keepReason](keptFor);
  return [reason, has && `has ${has}`].filter(Boolean).join('; ');
}

const KINDS: Record<SkippedFolder['kind'], string> = {
  'version control': 'version control',
  'recycle bin': 'a recycle bin',
  packages: 'installed packages',
  bundle: 'a bundle or library',
};
const MOST_NAMED = 3;

export function describeSkipped(skipped: readonly SkippedFolder[]): string | undefined {
  if (skipped.length === 0) return undefined;
  const named = skipped.slice(0, MOST_NAMED).map(({ path, kind }) => `${path} (${KINDS[kind]})`);
  const rest = skipped.length > MOST_NAMED ? `, and ${skipped.length - MOST_NAMED} more` : '';
  return `Skipped ${counted(skipped.length, 'folder')} whose files belong to a program: ${named.join(', ')}${rest}. Name one to search it.`;
}
