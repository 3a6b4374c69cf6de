/** The compression of [MS-OXRTFCP], in which Outlook stores a body. */
import { fromLatin1 } from '@iscc-kit/extractor-common/internal/bytes';
import { type Bytes, damaged } from './bytes.ts';

/** What the window holds at the start. */
const PRESET =
  '{\\rtf1\\ansi\\mac\\deff0\\deftab720{\\fonttbl;}{\\f0\\fnil \\froman \\fswiss \\fmodern \\fscript ' +
  '\\fdecor MS Sans SerifSymbolArialTimes New RomanCourier{\\colortbl\\red0\\green0\\blue0\r\n\\par ' +
  '\\pard\\plain\\f0\\fs20\\b\\i\\u\\tab\\tx';
const WINDOW = 4096;
const HEADER = 16;
/** Two bytes stand for at most 17. */
const MOST_GROWTH = 9;

export function unpackRtf(packed: Bytes): Uint8Array {
  if (packed.slice(8, 4).text(false) === 'MELA') return packed.slice(HEADER).data;
  const size = packed.u32(4);
  if (size > MOST_GROWTH * packed.length) throw damaged('its body states an impossible size');
  const output = new Uint8Array(PRESET.length + size);
  output.set(fromLatin1(PRESET));
  let [from, to] = [HEADER, PRESET.length];
  // Each bit of a control byte says whether a plain byte or a reference comes next.
  for (let control = 1; to < output.length; control >>= 1) {
    if (control === 1) control = packed.u8(from++) | 0x100;
    if ((control & 1) === 0) {
      output[to++] = packed.u8(from++);
      continue;
    }
    const reference = (packed.u8(from++) << 8) | packed.u8(from++);
    const distance = (to - (reference >> 4) + WINDOW) % WINDOW;
    if (distance === 0) break;
    for (let left = (reference & 15) + 2; left > 0; left--, to++)
      output[to] = output[to - distance] ?? 0;
  }
  return output.subarray(PRESET.length, to);
}
