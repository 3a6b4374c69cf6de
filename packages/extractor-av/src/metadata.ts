import type { EmbeddedMetadata } from '@iscc-kit/registry';
import type { Media } from './probe.ts';

/** For each field, its tags in order of precedence. */
const SOURCES = {
  audio: {
    name: ['iscc:name', 'title'],
    description: ['iscc:description'],
    meta: ['iscc:meta'],
    creator: ['artist', 'album_artist', 'composer'],
  },
  video: {
    name: ['iscc_name', 'title', 'track', 'show', 'album'],
    description: ['iscc_description', 'description', 'synopsis', 'comment'],
    meta: ['iscc_meta'],
    creator: ['author', 'artist', 'album_artist', 'composer'],
  },
};

const VISIBLE = /[^\p{C}\p{Z}]/u;

function frameRate(fraction = ''): number | undefined {
  const [frames = 0, seconds = 0] = fraction.split('/').map(Number);
  return frames > 0 && seconds > 0 ? Number((frames / seconds).toFixed(3)) : undefined;
}

export function metadataOf({ mode, tags, stream, duration }: Media): EmbeddedMetadata {
  const values = new Map(Object.entries(tags).map(([tag, value]) => [tag.toLowerCase(), value]));
  const texts = Object.entries(SOURCES[mode]).map(([field, sources]) => [
    field,
    sources.map((tag) => values.get(tag)?.trim()).find((text) => text && VISIBLE.test(text)),
  ]);
  const numbers = Object.entries({
    duration: duration && Math.round(duration),
    width: stream.width,
    height: stream.height,
    fps: frameRate(stream.avg_frame_rate) ?? frameRate(stream.r_frame_rate),
  });
  const known = [...texts, ...numbers].filter(([, value]) => value !== undefined);
  return Object.fromEntries(known) as EmbeddedMetadata;
}
