/** What `findDuplicateFiles` gives. */
import type { Difference } from '@iscc-kit/look';
import type { IsccRecord } from 'iscc-kit';
import type { Distances } from '../relation.ts';

export type KeepReason =
  | 'protected'
  | 'most pixels'
  | 'best source'
  | 'oldest'
  | 'first by name'
  | 'only copy';

/** What is shown of a file's record. */
export type Facts = { units: string[]; filesize: number } & Pick<
  IsccRecord,
  'iscc' | 'untrimmed' | 'mediatype' | 'mode' | 'width' | 'height'
>;

export interface GroupedFile extends Facts {
  path: string;
  /** The one file of a set of copies that stays. A file with no copy stays too. */
  keep?: true;
  keepReason?: KeepReason;
  /** It is in a folder to keep, so it stays in any case. */
  protected?: true;
  /** A file further up that has the same bytes. */
  identicalTo?: string;
  /** The file to keep, where a look has confirmed that this has the same content. */
  sameAs?: string;
  /** A file further up that is this very file under another name. */
  hardLinkOf?: string;
  /** From the group's first file. */
  distances?: Distances;
  /** In a `similar` group, on each further file to keep: how it differs from the first. */
  differences?: readonly Difference[];
}

export interface FileGroup {
  /** Its weakest relation. `same data` is `same content` with nearly the same bytes too. */
  kind: 'identical' | 'same data' | 'same content' | 'similar';
  /** The bytes that removing its copies would free. */
  gain: number;
  /** The central file first. Each file to keep is followed by its copies. */
  files: GroupedFile[];
}
