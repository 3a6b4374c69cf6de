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
    const { title, dialogue, strayLine, timings, notes } = readSubtitles(
      decode(await file.bytes(), encoding),
    );
    const warnings: Warning[] = [];
    if (strayLine) {
      const message = `Text that belongs to no cue is left out, first in line ${strayLine}.`;
      warnings.push({ code: 'CONTENT_UNCERTAIN', message });
    }
    const metadata = { name: title };
    // The same words at other times belong to another cut of the film, so they are no copy.
    const extras = (): Extra[] => [
      { kind: 'text', what: 'timings', text: timings() },
      { kind: 'text', what: 'comments', text: notes() },
    ];
    if (dialogue) return { content: { mode: 'text', text: dialogue }, metadata, warnings, extras };

    warnings.push({ code: 'NO_CONTENT', message: 'No Content-Code: there is no dialogue.' });
    return { mode: 'text', metadata, warnings };
  },
};

export default extractor;
