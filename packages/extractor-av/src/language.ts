/** A video's language, in BCP 47. */
import type { Media, Stream } from './probe.ts';

/** Containers mostly have ISO 639-2, so `eng` becomes `en`. What is no code, or `und`, gives nothing. */
function languageIn({ tags = {} }: Pick<Stream, 'tags'>): string | undefined {
  const [, value = ''] = Object.entries(tags).find(([name]) => /^language$/i.test(name)) ?? [];
  const code = value.trim().replaceAll('_', '-');
  if (!/^(?!und)[a-z]{2,3}(?:-|$)/i.test(code)) return undefined;
  try {
    return Intl.getCanonicalLocales(code)[0];
  } catch {
    return undefined;
  }
}

/** The container's, else the first that a stream states. Subtitles are often a translation, and don't count. */
export function languageOf(media: Media): string | undefined {
  const played = media.streams.filter(({ codec_type = '' }) =>
    /^(?:audio|video)$/.test(codec_type),
  );
  return [media, ...played].map(languageIn).find(Boolean);
}
