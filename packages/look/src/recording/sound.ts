/** Plays two sound tracks side by side. docs/look.md explains the limits. */
import type { Coding, Extraction, SoundTrack } from '@iscc-kit/registry';
import type { Advantages, Finding } from '../difference.ts';
import { amongEquals, better, isStatedBetter, UNDECIDED } from '../quality.ts';
import { listen, type Energies, type Heard } from './listen.ts';
import { Samples, SILENCE } from './samples.ts';
import { describeSteps } from './timeline.ts';

export interface Sound {
  readonly track: SoundTrack;
  readonly samples: NonNullable<Extraction['samples']>;
}

/** A block differs if this share of its energy isn't in both. */
const MOST_RESIDUE = 0.06;
/** So does one with a sound that only one file has, of this share of its energy. */
const LOUDEST_LONE = 0.005;
/** Two decoders differ by up to two steps of 16 bits. */
const ROUNDING = 2 / 2 ** 15;
/** A lossy codec leaves more residue than the first, and one that leaves less than the second has dropped little. */
const [NO_CODEC, FAINT_RESIDUE] = [1e-6, 0.003];
/** A lossy file tells this many bits of its source for each of its own. */
const [LEAST_TOLD, MOST_TOLD] = [0.5, 1.2];
/** The shares of all bins that make a file's own sound count: for the better file, and against the worse one. */
const [SOME_ALONE, MUCH_ALONE] = [0.005, 0.02];

const sumOf = (blocks: readonly Energies[]) =>
  blocks.reduce((sum, { a, b, shared }) => ({
    a: sum.a + a,
    b: sum.b + b,
    shared: sum.shared + shared,
  }));

/** The share of each block's energy that isn't in both, once both have one volume. */
function residuesOf({ blocks }: Heard): number[] {
  const whole = sumOf(blocks);
  const gain = Math.sqrt((whole.a + SILENCE) / (whole.b + SILENCE));
  const floor = SILENCE + (1e-4 * whole.a) / blocks.length;
  return blocks.map(({ a, b, shared }) => {
    const both = a + gain ** 2 * b;
    return (both - 2 * gain * shared) / (both + floor);
  });
}

function differingBlocks(heard: Heard): boolean[] {
  const differing = residuesOf(heard).map((residue) => residue > MOST_RESIDUE);
  // In a band where they never agree, an encoder has dropped all sound.
  for (const { agreeing, lone } of heard.bands)
    if (agreeing > differing.length / 4 && lone.share > LOUDEST_LONE) differing[lone.block] = true;
  return differing;
}

/**
 * Whether `side` can be what the other was encoded from. A file that was made from the other shares even its noise, and
 * so more bits than that has. One with losses of its own shares fewer.
 */
function isSource(side: 'a' | 'b', own: Coding, other: Coding, heard: Heard): boolean {
  if (!isStatedBetter(own, other) || !other.quality) return false;
  const alone = heard.alone[side] / heard.bins;
  const lacking = heard.alone[side === 'a' ? 'b' : 'a'] / heard.bins;
  if (lacking > MUCH_ALONE && lacking > 4 * alone) return false;
  if (!own.lossless && (alone < SOME_ALONE || alone < 2 * lacking)) return false;

  const residues = residuesOf(heard);
  const residue = residues.reduce((sum, one) => sum + one) / residues.length;
  const told = heard.sharedBits / (residues.length * heard.blockSeconds) / other.quality;
  // Simple sound leaves bits of a fixed rate unused.
  return residue > NO_CODEC && told < MOST_TOLD && (told > LEAST_TOLD || residue < FAINT_RESIDUE);
}

function advantagesOf(a: Coding, b: Coding, heard: Heard): Advantages {
  const rounding = a.lossless === b.lossless ? 0 : ROUNDING;
  if (heard.largestGap <= rounding) return amongEquals(a, b);
  if (isSource('a', a, b, heard)) return better('a');
  return isSource('b', b, a, heard) ? better('b') : UNDECIDED;
}

/** `lag` is how many seconds later `a` starts to sound. */
export async function compareSounds(
  a: Sound,
  b: Sound,
  track: number,
): Promise<Finding & { lag: number }> {
  const channels = Math.min(a.track.channels, b.track.channels);
  const rates = [a.track.sampleRate, b.track.sampleRate];
  // At the higher rate, what the lower one lacks is heard, as far as an ear goes.
  const sampleRate = Math.max(Math.min(...rates), Math.min(Math.max(...rates), 44_100));
  const open = ({ samples }: Sound) =>
    new Samples(samples({ track, sampleRate, channels }), channels);
  const [own, others] = [open(a), open(b)];
  try {
    const heard = await listen(own, others, sampleRate);
    return {
      differences: describeSteps(differingBlocks(heard), heard.blockSeconds),
      advantages: advantagesOf(a.track.coding, b.track.coding, heard),
      lag: heard.lag,
    };
  } finally {
    await Promise.all([own.close(), others.close()]);
  }
}
