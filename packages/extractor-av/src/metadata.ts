/** The record's fields, from a file's tags and its main stream. */
import type { EmbeddedMetadata, Warning } from '@iscc-kit/registry';
import type { Seekable } from './binary.ts';
import { languageOf } from './language.ts';
import { frameRateOf, type Media } from './probe.ts';
import { Tag, TagTooLarge } from './tags/tag.ts';

/** For each field, its tags in order of precedence. ALBUM_ARTIST is ffprobe's spelling. */
const SOURCES = {
  audio: {
    name: ['ISCC:NAME', 'TITLE'],
    description: ['ISCC:DESCRIPTION'],
    meta: ['ISCC:META'],
    creator: ['ARTIST', 'ALBUMARTIST', 'ALBUM_ARTIST', 'COMPOSER'],
    license: ['ISCC:LICENSE', 'LICENSE'],
    acquire: ['ISCC:ACQUIRE', 'URL', 'ARTISTWEBPAGE'],
    rights: ['COPYRIGHT'],
    language: ['LANGUAGE'],
  },
  video: {
    name: ['ISCC_NAME', 'TITLE', 'TRACK', 'SHOW', 'ALBUM'],
    description: ['ISCC_DESCRIPTION', 'DESCRIPTION', 'SYNOPSIS', 'COMMENT'],
    meta: ['ISCC_META'],
    creator: ['AUTHOR', 'ARTIST', 'ALBUM_ARTIST', 'COMPOSER'],
    license: ['LICENSE'],
    acquire: ['ACQUIRE'],
    rights: ['COPYRIGHT'],
  },
};

const VISIBLE = /[^\p{C}\p{Z}]/u;

const skipped = (message: string): Warning => ({ code: 'METADATA_SKIPPED', message });

/** iscc-sdk reads audio with TagLib and video with ffmpeg. */
async function readTag(file: Seekable, { mode, demuxer, tags }: Media, signal: AbortSignal) {
  if (mode === 'audio') {
    const { readAudioTag } = await import('./tags/index.ts');
    const tag = await readAudioTag(file, demuxer, signal);
    if (tag) return tag;
  }
  return new Tag(Object.entries(tags).map(([name, value]) => [name.toUpperCase(), value]));
}

export async function readMetadata(
  file: Seekable,
  media: Media,
  signal: AbortSignal,
): Promise<{ metadata: EmbeddedMetadata; warnings: Warning[]; cover: Tag['cover'] }> {
  const warnings: Warning[] = [];
  const tag = await readTag(file, media, signal).catch((error: unknown) => {
    if (!(error instanceof TagTooLarge)) throw error;
    warnings.push(skipped(`The tags were skipped: ${error.message}.`));
    return new Tag();
  });

  const firstText = (names: string[]) => {
    for (const name of names) {
      const text = tag.get(name);
      if (text === null) warnings.push(skipped(`The tag ${name} was skipped: it is unreadable.`));
      if (text && VISIBLE.test(text)) return text.trim();
    }
    return undefined;
  };
  const { mode, stream, duration } = media;
  const texts = Object.entries(SOURCES[mode]).map(([field, names]) => [field, firstText(names)]);
  if (mode === 'video') texts.push(['language', languageOf(media)]);
  const fps = frameRateOf(stream);
  const numbers = Object.entries({
    duration: duration && Math.round(duration),
    width: stream.width,
    height: stream.height,
    fps: fps && Number(fps.toFixed(3)),
  });
  const known = [...texts, ...numbers].filter(([, value]) => value !== undefined);
  return { metadata: Object.fromEntries(known) as EmbeddedMetadata, warnings, cover: tag.cover };
}
