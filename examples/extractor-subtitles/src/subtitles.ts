import { IsccError } from '@iscc-kit/codec';
import { decodeHTMLStrict } from 'entities/decode';

export interface Subtitles {
  readonly title?: string;
  /** A line for each line of a cue. */
  readonly dialogue: string;
  /** The number of the first line that is no part of a cue, the header or a known block. */
  readonly strayLine?: number;
}

const TIME = String.raw`(?:\d+:)?\d{1,2}:\d{1,2}(?:[.,:]\d{1,3})?`;
/** Settings, such as `align:start`, may follow. */
const TIMING = new RegExp(String.raw`^${TIME}\s*-->\s*${TIME}(?:\s|$)`);
const BROKEN_TIMING = /^\d+:\d.*->|^\d\d:\d\d:\d\d[.,]\d{3}[\s-]*$/;
const NOT_DIALOGUE = /^(?:WEBVTT|NOTE|STYLE|REGION)(?:\s|$)/;

/** SRT escapes nothing, so `<sigh>` is dialogue there. `{\an8}` places a cue. */
const SRT_MARKUP = /<\/?(?:[bius]|font)(?:\s[^<>]*)?>|\{\\[^{}]*\}/gi;
/** The text of an `<rt>` only spells out the word before it. */
const WEBVTT_MARKUP = /<rt\b[^<>]*>[^<]*|<[\w/][^<>]*>/g;

/** A file that was converted to CRLF twice ends its lines in CR CR LF. */
const linesOf = (text: string) => text.split(/\r{0,2}\n|\r/).map((line) => line.trim());
const isNumber = (line: string) => /^\d+$/.test(line);

export const isWebVtt = (text: string) => /^\s*WEBVTT(?:\s|$)/.test(text);

export function startsAsSrt(text: string): boolean {
  const [first = '', second = ''] = linesOf(text.trimStart());
  return isNumber(first) && TIMING.test(second);
}

export function readSubtitles(text: string): Subtitles {
  const webVtt = isWebVtt(text);
  const lines = linesOf(text);
  const dialogue: string[] = [];
  let strayLine: number | undefined;
  let place: 'outside' | 'cue' | 'block' = 'outside';

  for (const [index, line] of lines.entries()) {
    const isCueId = TIMING.test(lines[index + 1] ?? '') && (place !== 'cue' || isNumber(line));
    if (TIMING.test(line)) place = 'cue';
    // An SRT cue runs to the next one, as people leave empty lines in it.
    else if (line === '') place = webVtt ? 'outside' : place;
    else if (isCueId || place === 'block') continue;
    else if (BROKEN_TIMING.test(line)) {
      throw new IsccError('FILE_DAMAGED', `The timing in line ${index + 1} can't be read.`);
    } else if (place === 'cue')
      dialogue.push(line.replace(webVtt ? WEBVTT_MARKUP : SRT_MARKUP, ''));
    else if (webVtt && NOT_DIALOGUE.test(line)) place = 'block';
    else strayLine ??= index + 1;
  }
  if (!webVtt && place !== 'cue' && strayLine) {
    throw new IsccError('FILE_DAMAGED', 'It has neither a WEBVTT header nor a timed cue.');
  }

  const title = /^\s*WEBVTT[ \t]+(?:-[ \t]+)?(.*)/.exec(text)?.[1]?.trim() || undefined;
  return { title, dialogue: decodeHTMLStrict(dialogue.join('\n')).trim(), strayLine };
}
