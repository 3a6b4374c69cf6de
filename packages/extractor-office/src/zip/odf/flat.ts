/** OpenDocument as one XML file, with the parts of the archive as the children of its root. */
import { bytesAsExtras, readablePictures } from '@iscc-kit/extractor-common/extras';
import { readPictures } from '@iscc-kit/extractor-common/markup';
import {
  limitExceeded,
  type Extraction,
  type ExtractOptions,
  type InputFile,
} from '@iscc-kit/registry';
import { picturesAsParts } from '@iscc-kit/extractor-common/internal/picture-parts';
import { rulesOf } from '../../profile.ts';
import type { Parts } from '../archive.ts';
import { readMetadata } from '../metadata.ts';
import { TextFlow } from '../text-flow.ts';
import { SKIP, streamPart, type Rule } from '../xml.ts';
import { CellStyles } from './cell-styles.ts';
import { contentRule } from './content.ts';
import { Formulas } from '../../cells/formulas.ts';

const ROOT = 'office:document';
/** Stands where messages name a part. */
const WHOLE = 'the document';

/** Applies `rule` within one child of the root, and skips the others. */
function within(child: string, rule: Rule): Rule {
  let isInside = false;
  return (element) => {
    if (isInside) return rule(element);
    if (element.name !== child) return element.name === ROOT ? undefined : SKIP;
    isInside = true;
    return { end: () => (isInside = false) };
  };
}

export async function extractFlatOdf(
  file: InputFile,
  options: ExtractOptions,
): Promise<Extraction> {
  let repeated = 0;
  const parts: Parts = {
    options,
    async *read() {
      yield* file.stream();
    },
    spend(size) {
      repeated += size;
      if (repeated <= options.limits.expandedBytes) return;
      const finding = `The document's repeated cells come to at least ${repeated} bytes`;
      throw limitExceeded(finding, 'expandedBytes', options.limits);
    },
  };
  const stated = await readMetadata(parts, [WHOLE], (rule) => within('office:meta', rule));
  const flow = new TextFlow(parts);
  const styles = new CellStyles();
  const formulas = new Formulas();
  const rule = styles.around(
    within('office:body', contentRule(flow, styles, rulesOf(options), formulas)),
  );
  const text = flow.follow(streamPart(parts, WHOLE, rule, ROOT));
  async function* extras() {
    yield* readablePictures(readPictures(file.stream(), 'xml'));
    yield* bytesAsExtras('markup', file.stream());
  }
  return {
    content: { mode: 'text', text },
    ...stated,
    extras,
    parts: () => picturesAsParts(readPictures(file.stream(), 'xml')),
    laterWarnings: async () => formulas.warnings(),
  };
}
