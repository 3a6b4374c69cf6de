/** A message as a tree of MIME parts. */
import { IsccError } from '@iscc-kit/codec';
import { limitExceeded, type Limits } from '@iscc-kit/registry';
import PostalMime, { type Email } from 'postal-mime';

interface Header {
  readonly parsed: {
    readonly value: string;
    readonly params: Readonly<Partial<Record<string, string>>>;
  };
}

/**
 * The library's own node. Its `text` and `html` won't do: they join an archive's frames to its page,
 * add the headers of forwarded mail, and are decoded as the runtime happens to decode. The tree is
 * no public part of the library, which is one reason why its version is pinned.
 */
export interface Part {
  readonly contentType: Header & { readonly multipart: string | false };
  readonly contentDisposition: Header;
  readonly contentId?: string;
  readonly childNodes: readonly Part[];
  /** Without its transfer encoding. */
  readonly content: ArrayBuffer | null;
}

export const typeOf = (part: Part) => part.contentType.parsed.value;
export const parameterOf = (part: Part, name: string) => part.contentType.parsed.params[name];
export const bytesOf = ({ content }: Part) => new Uint8Array(content ?? new ArrayBuffer(0));

/** The library recurses. Real mail nests a few parts deep. */
const MAX_NESTING = 100;

export async function parseMessage(
  bytes: Uint8Array,
  limits: Limits,
): Promise<{ root: Part; email: Email }> {
  const parser = new PostalMime({
    forceRfc822Attachments: true,
    maxNestingDepth: MAX_NESTING,
    maxPartCount: Math.min(Math.ceil(limits.archiveEntries), Number.MAX_SAFE_INTEGER),
    maxHeadersSize: Number.MAX_SAFE_INTEGER,
  });
  try {
    const email = await parser.parse(bytes);
    return { root: (parser as unknown as { root: Part }).root, email };
  } catch (error) {
    const { code } = error as { code?: string };
    if (code === 'EMAXNESTINGDEPTH') {
      const message = `The mail's parts nest over ${MAX_NESTING} deep, which is more than can be read.`;
      throw new IsccError('UNSUPPORTED', message);
    }
    if (code !== 'EMAXPARTCOUNT') throw error;
    const finding = `The mail has at least ${limits.archiveEntries + 1} parts`;
    throw limitExceeded(finding, 'archiveEntries', limits);
  }
}
