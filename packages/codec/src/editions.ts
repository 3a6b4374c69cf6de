import type { Code, Edition } from './code.ts';
import { composeDraft, readDraft } from './draft/component.ts';
import type { Span } from './fault.ts';
import { composeIso } from './iso/composite.ts';
import { readIso } from './iso/text.ts';
import { composeV1, readV1 } from './v1/component.ts';

interface Grammar {
  /** The codes that stand in a row in a text without prefix. */
  read(span: Span): Code[];
  compose(units: readonly Code[], wide: boolean): Code;
}

export const GRAMMARS: Record<Edition, Grammar> = {
  iso: { read: readIso, compose: composeIso },
  v1: { read: readV1, compose: composeV1 },
  draft: { read: readDraft, compose: composeDraft },
};

export const EDITIONS = Object.freeze(Object.keys(GRAMMARS)) as readonly Edition[];

/**
 * The one edition in which a text can be valid, and whose complaint is of most use if it isn't.
 *
 * No text is valid in two. Only `draft` starts with a digit. `v1` starts with C, as does only a
 * SEMANTIC unit of `iso`; but a lone component has 13 characters, which no `iso` code has, and a
 * combination starts with CC, which is no `iso` header.
 */
export function editionOf(text: string): Edition {
  const compact = text.replaceAll('-', '');
  if (/^\d/.test(compact)) return 'draft';
  if (!compact.startsWith('C')) return 'iso';
  const isSemantic = /^C[AEIMQ][A-D]/i.test(compact) && compact.length !== 13;
  return isSemantic ? 'iso' : 'v1';
}
