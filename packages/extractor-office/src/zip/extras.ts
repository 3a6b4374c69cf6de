/** Proves two ZIP-based documents equal by all of their parts, however those are packed and ordered. */
import { bytesAsExtras, isFileError, readablePictures } from '@iscc-kit/extractor-common/extras';
import { readPictures } from '@iscc-kit/extractor-common/markup';
import type { Extra, ExtractOptions, InputFile } from '@iscc-kit/registry';
import { memoryFile } from '../memory-file.ts';
import { Archive, looseName } from './archive.ts';
import {
  listEntries,
  locateDirectory,
  type Entry,
} from '@iscc-kit/extractor-common/internal/zip/directory';
import { familyOf } from './media-types.ts';
import { saveStampsOf } from './save-stamps.ts';
import { readLocalHeader } from '@iscc-kit/extractor-common/internal/zip/unpack';
import { isPicture } from './parts.ts';

const CONTENTS = 'formatting or parts';
const COMMENTS = 'archive comments';

const PAGE = /\.x?html?$/i;
/** A larger part is compared in pieces, as it is. */
const LARGEST_LOADED = 2 ** 27;

const LONGEST_DESCRIPTOR = 24;
/** The record that ends an archive, and the two that ZIP64 puts before it. */
const LONGEST_END = 22 + 56 + 20;

async function* partExtras(archive: Archive, part: Entry): AsyncGenerator<Extra, void, void> {
  const { name, size } = part;
  const stamps = saveStampsOf(familyOf(archive.options.mediaType), name);
  if (size > LARGEST_LOADED || !(stamps || isPicture(name) || PAGE.test(name)))
    return yield* bytesAsExtras(CONTENTS, archive.read(part));

  const bytes = await archive.bytes(part);
  if (isPicture(name)) return yield { kind: 'picture', bytes };
  if (!stamps) {
    yield* readablePictures(readPictures(memoryFile(bytes).stream(), 'html'));
    return yield* bytesAsExtras(CONTENTS, [bytes]);
  }
  // Latin-1 has a character for each byte, so nothing is lost whatever the real encoding.
  const text = new TextDecoder('latin1').decode(bytes).replace(stamps, '');
  yield { kind: 'markup', what: 'metadata', text };
}

/** Whether the entries fill the file up to the directory, so that nothing lies before or between them. */
async function fillsFile(file: InputFile, entries: readonly Entry[], directory: number) {
  let next = directory;
  for (const entry of entries.toSorted((a, b) => b.offset - a.offset)) {
    const { start, hasDescriptor } = await readLocalHeader(file, entry);
    if (next - start - entry.packedSize > (hasDescriptor ? LONGEST_DESCRIPTOR : 0)) return false;
    next = entry.offset;
  }
  return next === 0;
}

/** Returns whether the parts and comments are all that the file holds. */
async function* archiveExtras(
  file: InputFile,
  options: ExtractOptions,
): AsyncGenerator<Extra, boolean> {
  // It is opened anew, so that parts which are read again don't count twice toward the limits.
  const archive = await Archive.open(file, options);
  const entries: Entry[] = [];
  for await (const batch of listEntries(file)) for (const entry of batch) entries.push(entry);
  const parts = entries
    .filter(({ name, size, comment }) => !name.endsWith('/') || size > 0 || comment.length > 0)
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  for (const part of parts) {
    yield { kind: 'data', what: CONTENTS, bytes: part.storedName };
    yield* partExtras(archive, part);
    if (part.comment.length === 0) continue;
    yield { kind: 'data', what: COMMENTS, bytes: part.storedName };
    yield { kind: 'data', what: COMMENTS, bytes: part.comment };
  }
  const { start, end, comment } = await locateDirectory(file);
  yield { kind: 'data', what: COMMENTS, bytes: await file.read(comment, file.size - comment) };

  // Of two parts with one name, their order decides which one a program takes.
  const hasOwnNames = new Set(parts.map(({ name }) => looseName(name))).size === parts.length;
  return hasOwnNames && comment - end <= LONGEST_END && (await fillsFile(file, entries, start));
}

/** Where the parts are no proof, or one can't be read, the file's bytes are. */
export async function* zipExtras(
  file: InputFile,
  options: ExtractOptions,
): AsyncGenerator<Extra, void, void> {
  try {
    if (yield* archiveExtras(file, options)) return;
  } catch (error) {
    if (!isFileError(error)) throw error;
  }
  yield* bytesAsExtras('bytes', file.stream());
}
