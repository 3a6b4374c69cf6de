/** What `findDuplicateFiles` gives. */
import type { Advantage, Difference } from '@iscc-kit/look';
import type { IsccRecord } from 'iscc-kit';
import type { Distances } from '../relation.ts';

/** Why a file stays whatever copies it has. */
export type PinReason =
  | 'protected'
  | 'link target'
  | 'used by a page'
  | 'uses other files'
  | 'companion'
  | 'part';

export type KeepReason =
  | PinReason
  | 'hard link'
  | 'may be the same file'
  | 'most pixels'
  | 'best source'
  | 'lasting'
  | 'no lasting copy'
  | 'oldest'
  | 'first by name'
  | 'only copy';

/** What is shown of a file's record. */
export type Facts = { units: string[]; filesize: number } & Pick<
  IsccRecord,
  'iscc' | 'untrimmed' | 'mediatype' | 'mode' | 'width' | 'height' | 'warnings'
>;

export interface GroupedFile extends Facts {
  path: string;
  /** It stays. A file without this may go, as one that stays holds all that it holds. */
  keep?: true;
  keepReason?: KeepReason;
  /** The other file that `keepReason` is about: a link, a page, a companion, the file that it is a part of, or another name of this one. */
  keptFor?: string;
  /** On a file to keep: what it has that another file with the same content lacks. */
  advantages?: readonly Advantage[];
  /** It is in a folder to keep, or such a folder has a link to it. */
  protected?: true;
  /** It is in a recycle bin, or is a pipe or a part, so it never counts as the file that stays. */
  transient?: true;
  /** A file further up that has the same bytes. */
  identicalTo?: string;
  /** The file to keep, where a look has confirmed that it has the same content and is no worse. */
  sameAs?: string;
  /** A file further up that is this very file under another name. */
  hardLinkOf?: string;
  /** From the group's first file. */
  distances?: Distances;
  /** On each further file that is no copy of one above: how it differs from the group's first. */
  differences?: readonly Difference[];
  /** With `differences`: its words are those of the group's first file all the same. */
  sameText?: true;
}

export interface FileGroup {
  /** Its weakest relation. `same data` is `same content` with nearly the same bytes too. */
  kind: 'identical' | 'same data' | 'same content' | 'same text' | 'similar';
  /** The bytes that removing its copies would free. */
  gain: number;
  /** The central file first. Each file to keep is followed by its copies. */
  files: GroupedFile[];
}
