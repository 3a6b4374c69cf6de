/** The Content-Codes of works with next to nothing in them. They match unrelated works. */
import { countOnes } from './bits.ts';
import { invalidArgument } from './check.ts';
import type { Code, SubType } from './code.ts';
import { parse } from './parse.ts';

/** Fewer than 1 bit in 8. */
const hasFewOnes = (bytes: Uint8Array) => countOnes(bytes) < bytes.length;

const IMAGE_WORD_BYTES = 8;

function isFlatImage(body: Uint8Array): boolean {
  for (let end = IMAGE_WORD_BYTES; end <= body.length; end += IMAGE_WORD_BYTES) {
    if (hasFewOnes(body.subarray(end - IMAGE_WORD_BYTES, end))) return true;
  }
  return false;
}

/** Chromaprint's value for any stretch that is too quiet to measure, at any rate and in any codec. */
const SILENCE = 0x256df977;

/**
 * Each 32-bit word sums up a part of the recording, and is 0 if that part is empty. Where three
 * quarters are silent, the rest are too few to keep two recordings from being `near`.
 */
function isSilent(body: Uint8Array): boolean {
  const view = new DataView(body.buffer, body.byteOffset, body.length);
  let parts = 0;
  let silentParts = 0;
  for (let at = 0; at + 4 <= body.length; at += 4) {
    if (view.getUint32(at) !== 0) parts++;
    if (view.getUint32(at) === SILENCE) silentParts++;
  }
  return silentParts >= 0.75 * parts;
}

interface Rule {
  readonly applies: (body: Uint8Array) => boolean;
  readonly reason: string;
}

const RULES: Partial<Record<SubType, Rule>> = {
  IMAGE: {
    applies: isFlatImage,
    reason: 'The image is featureless, so this also matches unrelated ones.',
  },
  AUDIO: {
    applies: isSilent,
    reason: 'The audio is all or mostly silence, so this also matches unrelated recordings.',
  },
  // A bit says that one part of the signature exceeds another, and in a flat colour none does.
  VIDEO: {
    applies: hasFewOnes,
    reason: 'The video shows next to nothing, so this also matches unrelated ones.',
  },
};

const ruleFor = ({ mainType, subType }: Code) =>
  mainType === 'CONTENT' ? RULES[subType] : undefined;

/**
 * Whether an Image-, Audio- or Video-Code is that of a flat image, of silence or of blank video. Such
 * codes match unrelated works.
 */
export function isFeatureless(code: string | Code): boolean {
  const unit = parse(code);
  const rule = ruleFor(unit);
  if (rule) return rule.applies(unit.body);
  throw invalidArgument('code', 'an Image-Code, Audio-Code or Video-Code', unit.toString());
}

/** For a featureless unit, one plain sentence that says so. For any other code, `undefined`. */
export function whyFeatureless(code: string | Code): string | undefined {
  const unit = parse(code);
  const rule = ruleFor(unit);
  return rule?.applies(unit.body) ? rule.reason : undefined;
}

/** No Text-Code shows that it is only that of a scanner's stamp. Its record has a warning that says so. */
export function hasFeaturelessText(record: unknown): boolean {
  const { warnings } = Object(record) as { warnings?: readonly { code?: string }[] };
  return Array.isArray(warnings) && warnings.some(({ code }) => code === 'FEATURELESS_TEXT');
}
