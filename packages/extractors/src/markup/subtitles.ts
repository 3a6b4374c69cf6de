/** The words of SRT and WebVTT, without times, numbers, notes and styles. */
import type { Extraction } from '@iscc-kit/registry';
import { decodeHTMLStrict } from 'entities/decode';
import { CUE_TIMES, isWebVtt } from '../text-types.ts';
import { markupExtras } from './extras.ts';

/** SRT has no escapes, so only these are tags, and `<sighs>` is a word. Braces hold a cue's place. */
const SRT_TAGS = /<\/?(?:b|i|u|s|font)\b[^<>]*>|\{\\[^{}]*\}|\{\/?[biu]\}/gi;
/** A ruby's reading is no text, as in HTML. */
const VTT_TAGS = /<rt\b[^<>]*>[^<]*|<\/?\w[^<>]*>/g;

/** A cue may hold empty lines, and may follow another without one. */
function wordsOfSrt(lines: readonly string[]): string {
  const isTimes = (at: number) => CUE_TIMES.test(lines[at] ?? '');
  const words = lines.filter(
    (line, at) => !isTimes(at) && !(isTimes(at + 1) && /^\s*\d+\s*$/.test(line)),
  );
  return words.join('\n').replace(SRT_TAGS, '');
}

/** A cue's words run from its times to an empty line. All else is the header, a name, a note or a style. */
function wordsOfVtt(lines: readonly string[]): string {
  let isInCue = false;
  const words = lines.filter((line) => {
    const isTimes = CUE_TIMES.test(line);
    isInCue = isTimes || (isInCue && line !== '');
    return isInCue && !isTimes;
  });
  return decodeHTMLStrict(words.join('\n').replace(VTT_TAGS, ''));
}

export async function readSubtitles(source: string): Promise<Extraction> {
  // A file that was converted to CRLF twice ends its lines in CR CR LF.
  const lines = source.split(/\r*\n|\r/);
  const text = isWebVtt(source) ? wordsOfVtt(lines) : wordsOfSrt(lines);
  return { content: { mode: 'text', text }, extras: () => markupExtras([source], 'html', []) };
}
