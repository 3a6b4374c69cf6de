import { messageOf } from '@iscc-kit/codec/check';
import { firstFields } from '@iscc-kit/extractor-common/field';
import type { Extraction, Warning } from '@iscc-kit/registry';
import type { Parts } from './archive.ts';
import { collect, readPart, type Element, type Rule } from './xml.ts';

/** A picture or another file within a document. */
export interface Embedded {
  readonly path: string;
  /** The name that stands before its text, if any does. */
  readonly name?: string | undefined;
  /** For an OLE object: the name that it has if it only wraps another file. */
  readonly wrapper?: { readonly name: string | undefined };
  /** Set if Tika puts its text amid the document's, and not after it. */
  readonly isOutOfPlace?: boolean;
}

/** What a format's reader gives. */
export interface Document {
  readonly text: string | AsyncIterable<string>;
  readonly metadataParts: readonly string[];
  readonly warnings?: readonly Warning[];
  readonly laterWarnings?: Extraction['laterWarnings'];
  /** Set where Tika reads such a file in another way, or not at all. */
  readonly mayDiffer?: boolean;
  /** Lists the files whose names and texts follow the text, where they count. */
  readonly embedded?: () => Promise<readonly Embedded[]>;
}

/** Dublin Core fields go by their element's name, and custom properties by their own. */
function fieldName(element: Element): string | undefined {
  if (element.name.startsWith('dc:') || element.name === 'meta:initial-creator') {
    return element.name.toLowerCase();
  }
  if (element.local === 'keywords' || element.name === 'meta:keyword') return 'keywords';
  if (element.local === 'user-defined') return element.attribute('meta:name');
  if (element.local === 'property') return element.attribute('name');
  if (element.local === 'meta') return element.attribute('name') ?? element.attribute('property');
  return undefined;
}

type Fields = [name: string, value: string][];

function fieldsInto(fields: Fields): Rule {
  return (element) => {
    const name = fieldName(element);
    if (name === undefined) return undefined;
    return collect((value) => fields.push([name, element.attribute('content') ?? value]));
  };
}

/** A part that can't be read costs its fields and gives a warning. */
export async function readMetadata(
  archive: Parts,
  parts: readonly string[],
  narrow = (rule: Rule) => rule,
): Promise<Extraction> {
  const read: Fields[] = [];
  const warnings: Warning[] = [];
  for (const path of parts) {
    try {
      const fields: Fields = [];
      await readPart(archive, path, narrow(fieldsInto(fields)));
      read.push(fields);
    } catch (error) {
      archive.options.signal.throwIfAborted();
      warnings.push({
        code: 'METADATA_SKIPPED',
        message: `The metadata in ${path} was skipped. ${messageOf(error)}`,
      });
    }
  }
  const fields = read.flat();
  const all = (...names: string[]) =>
    names.flatMap((wanted) => fields.filter(([name]) => name === wanted).map(([, value]) => value));
  const joined = (name: string) =>
    all(name)
      .filter((value) => value.trim() !== '')
      .join(', ');
  const metadata = firstFields({
    name: all('iscc_name', 'iscc:name', 'dc:title'),
    description: all('iscc_description', 'iscc:description', 'dc:description'),
    meta: all('iscc_meta', 'iscc:meta'),
    // In OpenDocument, dc:creator is whoever saved the file last.
    creator: [...all('meta:initial-creator'), joined('dc:creator')],
    license: all('iscc_license', 'iscc:license'),
    acquire: all('iscc_acquire', 'iscc:acquire'),
    credit: all('iscc_credit', 'iscc:credit'),
    rights: all('iscc_rights', 'iscc:rights', 'dc:rights'),
    keywords: [joined('keywords')],
  });
  return { metadata, warnings };
}
