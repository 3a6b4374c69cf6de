import type { UnitFields, Warning } from '@iscc-kit/registry';
import type { SharedPassage } from '../places.ts';
import type { Print } from '../print.ts';

/** The fields of a record that hold the prints of its passages. */
export const PASSAGE_FIELDS = ['features', 'timeline', 'audioPrints', 'imagePrints'] as const;

/** What matching by passages takes from a record. */
export type Printed = Pick<UnitFields, (typeof PASSAGE_FIELDS)[number]> & {
  readonly mode?: string | undefined;
  readonly warnings?: readonly Warning[] | undefined;
};

/** The search for the passages of one record. */
export interface PassageQuery {
  /** An index gives the entries that have a print near one of these. */
  readonly prints: readonly Print[];
  sharedWith(entry: Printed): SharedPassage[];
  /** Whether the entry is known to be another work in the same frame, as a second screenshot of one program is. */
  sharesOnlyFrame?(entry: Printed): boolean;
}

/** The passages of one kind of content. */
export interface PassageKind {
  /** What an index holds of an entry. */
  printsOf(entry: Printed): Print[];
  queryOf(query: Printed, radius?: number): PassageQuery;
}
