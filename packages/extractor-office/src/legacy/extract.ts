import { IsccError } from '@iscc-kit/codec';
import { bytesAsExtras, readablePictures } from '@iscc-kit/extractor-common/extras';
import { limitExceeded } from '@iscc-kit/registry';
import type { Extraction, ExtractOptions, InputFile } from '@iscc-kit/registry';
import { hexOf } from '@iscc-kit/extractor-common/internal/bytes';
import { picturesAsParts } from '@iscc-kit/extractor-common/internal/picture-parts';
import { notA, tooOld } from './bytes.ts';
import { openCompound } from './compound.ts';
import { typeOf } from './detect.ts';
import { readProperties } from './properties.ts';
import { legacyText } from './text.ts';
import { ENCRYPTED_OOXML, isCompoundFile, XLS, MSG } from './types.ts';

/** Formats from before compound files, by their first bytes in hex. */
const FORERUNNERS = [
  [/^(?:9b|db)a5/, 'Word 1 and 2'],
  [/^(?:3[12]be0000|fe3[247]00)/, 'Word for DOS, early Word for the Mac and Write'],
  [/^09(?:00|02|04|08)0[468]00/, 'Excel 2 to 95'],
  [/^ff575043/, 'WordPerfect'],
] as const;

function notCompound({ head }: InputFile) {
  const opening = hexOf(head.subarray(0, 4));
  const format = FORERUNNERS.find(([signature]) => signature.test(opening))?.[1];
  return format ? tooOld(format) : notA('a DOC, XLS or PPT');
}

export async function extractLegacy(file: InputFile, options: ExtractOptions): Promise<Extraction> {
  const { limits } = options;
  if (!isCompoundFile(file.head)) throw notCompound(file);
  if (file.size > limits.loadedBytes) {
    throw limitExceeded(`The file has ${file.size} bytes`, 'loadedBytes', limits);
  }
  const whole = await openCompound(file);
  const mediaType = typeOf(whole);
  if (!mediaType) {
    throw new IsccError('UNSUPPORTED', 'The file holds no Word, Excel or PowerPoint document.');
  }
  if (mediaType === MSG) {
    const message = await (await import('./msg.ts')).readMessage(whole, options);
    return { ...message, mediaType, extras: () => bytesAsExtras('bytes', file.stream()) };
  }
  if (mediaType === ENCRYPTED_OOXML) {
    const plain = await (await import('#decryption')).extractEncrypted(whole, options);
    return {
      ...plain,
      // The parts don't show what lies around them, such as the protection and signatures.
      async *extras() {
        yield* plain.extras!();
        yield* bytesAsExtras('encryption', file.stream());
      },
    };
  }
  const compound = mediaType === XLS ? await (await import('#decryption')).unlock(whole) : whole;
  const content = { mode: 'text', text: await legacyText(mediaType, compound, limits) } as const;
  async function* extras() {
    yield* readablePictures((await import('./pictures.ts')).picturesOf(compound));
    yield* bytesAsExtras('bytes', file.stream());
  }
  async function* parts() {
    yield* picturesAsParts((await import('./pictures.ts')).picturesOf(compound));
  }
  return { content, mediaType, extras, parts, ...(await readProperties(compound)) };
}
