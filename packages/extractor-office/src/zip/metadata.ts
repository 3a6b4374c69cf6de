import { messageOf } from '@iscc-kit/codec/check';
import { firstFields } from '@iscc-kit/extractor-common/field';
import type { Extraction, Warning } from '@iscc-kit/registry';
import type { Parts } from './archive.ts';
import { collect, readPart, type Element, type Rule } from './xml.ts';

/** What a format's reader gives. */
export interface Document {
  readonly text: string | AsyncIterable<string>;
  readonly metadataParts: readonly string[];
  readonly warnings?: readonly Warning[];
}

/** Dublin Core fields go by their element's name, and custom properties by their own. */
function fieldName(element: Element): string | undefined {
  if (element.name.startsWith('dc:') || element.name === 'meta:initial-creator') {
    return element.name.toLowerCase();
  }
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
  const creators = all('dc:creator').filter((creator) => creator.trim() !== '');
  const metadata = firstFields({
    name: all('iscc_name', 'iscc:name', 'dc:title'),
    description: all('iscc_description', 'iscc:description', 'dc:description'),
    meta: all('iscc_meta', 'iscc:meta'),
    // In OpenDocument, dc:creator is whoever saved the file last.
    creator: [...all('meta:initial-creator'), creators.join(', ')],
  });
  return { metadata, warnings };
}
