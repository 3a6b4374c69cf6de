/** Compares two recordings track by track. Tracks whose packets are equal aren't played. */
import type { AudioContent, Extraction, Track, VideoContent } from '@iscc-kit/registry';
import { joinAdvantages, other, otherExtras, unchecked } from '../difference.ts';
import type { Difference, Finding } from '../difference.ts';
import type { Side } from '../side.ts';
import { compareFingerprints } from './fingerprints.ts';
import { compareSignatures } from './signatures.ts';
import { compareSounds } from './sound.ts';
import { otherLength } from './timeline.ts';
import { compareVideos } from './video.ts';

type Recording = Side<AudioContent | VideoContent>;
type Kind = Track['kind'];
type TrackOf<K extends Kind> = Extract<Track, { kind: K }>;
type Pair<T> = readonly [a: T, b: T];

/** In seconds: how far containers move a time, and how much longer an encoder makes a track. */
const TIME_SLACK = 0.1;
const LENGTH_SLACK = 0.4;

const unplayable = (doubt = "a reader doesn't give a file's tracks"): Finding => ({
  differences: [unchecked(doubt)],
});

const tracksOf = <K extends Kind>({ tracks = [] }: Recording, kind: K) =>
  tracks.filter((track): track is TrackOf<K> => track.kind === kind);

const startOf = ({ times }: Track) => times[0] ?? 0;
const lengthOf = (track: Track) => (track.times.at(-1) ?? 0) - startOf(track);

/** Whether all times of `a` are `shift` seconds later than those of `b`. */
const haveSameTimes = ({ times: a }: Track, { times: b }: Track, shift: number) =>
  a.length === b.length && a.every((time, at) => Math.abs(time - b[at]! - shift) <= TIME_SLACK);

const playAlike = <T extends TrackOf<'sound' | 'video'>>(a: T, b: T) =>
  a.digest === b.digest && haveSameTimes(a, b, startOf(a) - startOf(b));

/** The codes' own material shows most differences without any decoding, and says best where a cut is. */
function roughDifferences(a: Recording, b: Recording): Difference[] {
  if (a.mode === 'video' && b.mode === 'video') return compareSignatures(a.frames, b.frames);
  return a.mode === 'audio' && b.mode === 'audio'
    ? compareFingerprints(a.fingerprint, b.fingerprint)
    : [];
}

function reopenBoth<T>([a, b]: Pair<Recording>, use: (a: Extraction, b: Extraction) => Promise<T>) {
  const options = { skipContent: true };
  return a.reopen((own) => b.reopen((others) => use(own, others), options), options);
}

const watch = (sides: Pair<Recording>, a: TrackOf<'video'>, b: TrackOf<'video'>) =>
  reopenBoth(sides, async ({ frames: own }, { frames: others }) =>
    own && others
      ? compareVideos({ track: a, frames: own }, { track: b, frames: others })
      : unplayable(),
  );

/** `lag` is how many seconds later the sound is in the track of `a`. */
async function hear(
  sides: Pair<Recording>,
  [a, b]: Pair<TrackOf<'sound'>>,
  index: number,
): Promise<Finding & { lag?: number }> {
  if (playAlike(a, b)) return { differences: [] };
  return reopenBoth(sides, async ({ samples: own }, { samples: others }) =>
    own && others
      ? compareSounds({ track: a, samples: own }, { track: b, samples: others }, index)
      : unplayable(),
  );
}

const differsIn = (what: string): Finding => ({ differences: [otherExtras(what)] });

/** Its reader stops at the first finding that has a difference. */
async function* findings(sides: Pair<Recording>): AsyncGenerator<Finding, void, void> {
  const [a, b] = sides;
  const both = <K extends Kind>(kind: K) => [tracksOf(a, kind), tracksOf(b, kind)] as const;
  const [[own], [others]] = both(a.mode === 'video' ? 'video' : 'sound');
  const isEqual = own && others && playAlike(own, others);
  if (!isEqual) yield { differences: roughDifferences(a, b) };
  if (!own || !others) return yield unplayable(a.doubt ?? b.doubt);
  if (Math.abs(lengthOf(own) - lengthOf(others)) > LENGTH_SLACK)
    yield { differences: [otherLength(lengthOf(own), lengthOf(others))] };

  const shift = startOf(own) - startOf(others);
  const [sounds, subtitles] = [both('sound'), both('subtitles')];
  if (sounds[0].length !== sounds[1].length) yield differsIn('sound');
  if (subtitles[0].length !== subtitles[1].length) yield differsIn('subtitles');
  if (!subtitles[0].every((track, at) => haveSameTimes(track, subtitles[1][at]!, shift)))
    yield differsIn('subtitle times');
  if (!isEqual && own.kind === 'video' && others.kind === 'video')
    yield await watch(sides, own, others);

  for (const [index, sound] of sounds[0].entries()) {
    const rival = sounds[1][index]!;
    const { lag = 0, ...found } = await hear(sides, [sound, rival], index);
    yield sound === own || found.differences.length === 0 ? found : differsIn('sound');
    if (
      own.kind === 'video' &&
      Math.abs(startOf(sound) + lag - startOf(rival) - shift) > TIME_SLACK
    )
      yield { differences: [other('its sound comes at another time')] };
  }
}

export async function compareRecordings(a: Recording, b: Recording): Promise<Finding> {
  const advantages = [];
  for await (const found of findings([a, b])) {
    if (found.differences.length > 0) return { differences: found.differences };
    if (found.advantages) advantages.push(found.advantages);
  }
  return { differences: [], advantages: joinAdvantages(advantages) };
}
