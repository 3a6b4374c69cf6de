import { IsccError } from '@iscc-kit/codec';
import type { InputFile } from '@iscc-kit/registry';
import { hexOf } from '@iscc-kit/extractor-common/internal/bytes';
import { openCompound, type CompoundFile } from './compound.ts';
import { DOC, ENCRYPTED_OOXML, EXTENSIONS, PPT, XLS, MSG } from './types.ts';

const TYPES_BY_STREAM = [
  ['encryptedpackage', ENCRYPTED_OOXML],
  ['worddocument', DOC],
  ['workbook', XLS],
  ['book', XLS],
  ['powerpoint document', PPT],
  ['pp40', PPT],
  ['__properties_version1.0', MSG],
] as const;

/** How the main streams begin: Word's FIB, Excel's BOF and PowerPoint's document container. */
const TYPES_BY_OPENING: Readonly<Record<string, string>> = {
  eca5c100: DOC,
  eca50101: DOC,
  '09081000': XLS,
  '0f00e803': PPT,
};

export const typeOf = (compound: CompoundFile) =>
  TYPES_BY_STREAM.find(([stream]) => compound.has(stream))?.[1];

/** The directory often comes last, so a cut-off file has only its first sectors and its name. */
function typeOfRemains({ head, extension }: InputFile) {
  for (let at = 512; at < head.length; at += 512) {
    const type = TYPES_BY_OPENING[hexOf(head.subarray(at, at + 4))];
    if (type) return type;
  }
  if (/^(?:doc|xls|ppt)[xm]$/.test(extension)) return ENCRYPTED_OOXML;
  if (extension === '') return DOC;
  // Other programs name their text files so, and therefore it is not among the extensions.
  if (extension === 'msg') return MSG;
  return Object.hasOwn(EXTENSIONS, extension) ? EXTENSIONS[extension] : undefined;
}

export async function sniffCompound(file: InputFile): Promise<string | undefined> {
  try {
    return typeOf(await openCompound(file));
  } catch (error) {
    if (error instanceof IsccError && error.code === 'FILE_DAMAGED') return typeOfRemains(file);
    throw error;
  }
}
