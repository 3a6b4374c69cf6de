/** Which of a page's texts count. The reader names a text's role and asks here. */
import type { ExtractOptions, Profile } from '@iscc-kit/registry';

export type Role =
  | 'templates'
  | 'titles in the body'
  | 'readings'
  | 'inline frames'
  | 'code in the body';

export interface PageRules {
  /** What counts beside the running text. */
  readonly roles: readonly Role[];
  /** The `meta` elements whose content is the name rather than the title. */
  readonly names: readonly string[];
}

interface TextRules {
  readonly page: PageRules;
  /** A page within a book. Tika reads that as XML, and takes all characters of its body. */
  readonly bookPage: PageRules;
  /** Of Markdown, subtitles and notebooks. */
  readonly text: 'words' | 'source';
  /** Whether HTML gives iscc-sdk's text by these rules. */
  readonly followsSdk: boolean;
}

export const RUNNING_TEXT: PageRules = { roles: [], names: ['iscc_name'] };

const RULES: Record<Profile, TextRules> = {
  default: { page: RUNNING_TEXT, bookPage: RUNNING_TEXT, text: 'words', followsSdk: false },
  sdk: {
    page: {
      roles: ['templates', 'titles in the body', 'readings', 'inline frames'],
      names: ['iscc_name', 'title'],
    },
    bookPage: {
      roles: ['templates', 'titles in the body', 'readings', 'code in the body'],
      names: ['iscc_name'],
    },
    text: 'source',
    followsSdk: true,
  },
};

export const rulesOf = ({ profile = 'default' }: ExtractOptions): TextRules => RULES[profile];
