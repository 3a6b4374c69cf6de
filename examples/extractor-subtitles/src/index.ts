import type { Extra, Extraction, Extractor, Warning } from '@iscc-kit/registry';
import { decode, decodeStart } from './decode.ts';
import { isWebVtt, readSubtitles, startsAsSrt } from './subtitles.ts';

const SRT = 'application/x-subrip';
const WEBVTT = 'text/vtt';

const extractor: Extractor = {
  kind: 'extractor',
  name: 'iscc-extractor-subtitles',
  contract: 1,
  mediaTypes: [SRT, WEBVTT],
  extensions: { srt: SRT, vtt: WEBVTT },

  sniff({ head }) {
    const start = decodeStart(head);
    if (isWebVtt(start)) return WEBVTT;
    return startsAsSrt(start) ? SRT : undefined;
  },

  async extract(file, { encoding }): Promise<Extraction> {
    const source = decode(await file.bytes(), encoding);
    const { title, dialogue, strayLine } = readSubtitles(source);
    const warnings: Warning[] = [];
    if (strayLine) {
      const message = `Text that belongs to no cue is left out, first in line ${strayLine}.`;
      warnings.push({ code: 'CONTENT_UNCERTAIN', message });
    }
    const metadata = { name: title };
    // The source has all that the dialogue leaves out: timings, speakers, styles and notes.
    const extras = (): Extra[] => [
      { kind: 'markup', what: 'timings or markup', text: source.replace(/\r\n?/g, '\n') },
    ];
    if (dialogue) return { content: { mode: 'text', text: dialogue }, metadata, warnings, extras };

    warnings.push({ code: 'NO_CONTENT', message: 'No Content-Code: there is no dialogue.' });
    return { mode: 'text', metadata, warnings };
  },
};

export default extractor;
