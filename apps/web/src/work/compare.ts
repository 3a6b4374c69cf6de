import { compareFiles } from '@iscc-kit/look';
import { withExtraction } from 'iscc-kit';
import { stringsOf } from '@iscc-kit/registry';
import { createKit, subjectOf, typeOf } from './kit.ts';
import type { Finding, Input, OnProgress, Orders } from './messages.ts';
import { previewOf } from './preview.ts';
import { sharedPassages } from './shared-passages.ts';
import { TextStart } from './text-start.ts';
import { visitorsDifferences } from '../problems.ts';

/** Enough to zoom into. */
const PICTURE_SIDE = 2048;
/** How much of a text is searched for passages. */
const KEPT_TEXT = 1_000_000;

async function sideOf(input: Input, onProgress: OnProgress) {
  const start = new TextStart(KEPT_TEXT);
  const kit = createKit(onProgress);
  const { thumbnail } = await withExtraction(
    kit,
    input.file,
    typeOf(input),
    async ({ content }, makeThumbnail) => {
      for await (const piece of content?.mode === 'text' ? stringsOf(content) : []) {
        start.add(piece);
        if (start.isCut) break;
      }
      return makeThumbnail(PICTURE_SIDE);
    },
  );
  return { preview: await previewOf(thumbnail, start.text), text: start.text, isCut: start.isCut };
}

/** The verdict of `iscc compare`, with what it takes to show the two files. */
export async function compare(
  { a, b, edition }: Orders['compare'],
  onProgress: OnProgress,
): Promise<Finding> {
  const kit = createKit(onProgress);
  const {
    verdict,
    meaning,
    differences,
    passages: pieces,
  } = await compareFiles(kit, subjectOf(a), subjectOf(b), {
    edition,
  });
  const [first, second] = [await sideOf(a, onProgress), await sideOf(b, onProgress)];
  const areTexts = first.preview.excerpt && second.preview.excerpt;
  return {
    verdict,
    meaning,
    differences: visitorsDifferences(differences),
    pieces,
    previews: [first.preview, second.preview],
    passages: areTexts
      ? { ...sharedPassages(first.text, second.text), isCut: first.isCut || second.isCut }
      : undefined,
  };
}
