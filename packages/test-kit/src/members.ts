/** Calls the functions that an extraction leaves for later, as a look, a thumbnail and a search inside it would. */
import { IsccError } from '@iscc-kit/codec';
import type { Extraction, Track } from '@iscc-kit/registry';

/** Equal for equal values. It is called at once, since a piece is only good until the next is asked for. */
type Digest = (value: unknown) => string;

const FRAMES = { width: 64, height: 64, frameRate: 1, period: 1, first: 0, count: 1 };

async function each(list: Iterable<unknown> | AsyncIterable<unknown>, digest: Digest) {
  const digests = [];
  for await (const one of list) digests.push(digest(one));
  return digests;
}

async function partsIn({ parts }: Extraction, digest: Digest) {
  const digests = [];
  for await (const { name, bytes, stream } of parts?.() ?? []) {
    const pieces = [];
    for await (const piece of stream?.() ?? [await bytes!()])
      pieces.push(new Blob([piece as Uint8Array<ArrayBuffer>]));
    digests.push(name, digest(new Uint8Array(await new Blob(pieces).arrayBuffer())));
  }
  return digests;
}

/** Samples come in pieces of any length, so only their number is compared. */
async function samplesIn({ samples }: Extraction, tracks: readonly Track[]) {
  const sound = tracks.find((track) => track.kind === 'sound');
  if (!sound || !samples) return undefined;
  let count = 0;
  for await (const { length } of samples({
    track: 0,
    sampleRate: sound.sampleRate,
    channels: sound.channels,
  }))
    count += length;
  return count;
}

async function within<T>(member: string, call: () => T | Promise<T>): Promise<T> {
  try {
    return await call();
  } catch (error) {
    if (!(error instanceof IsccError)) throw error;
    throw IsccError.from(error, { subject: `${member}()` });
  }
}

export async function callMembers(extraction: Extraction, digest: Digest) {
  const { extras, traits, cover, frames } = extraction;
  const tracks = await within('tracks', () => extraction.tracks?.() ?? []);
  const hasVideo = tracks.some(({ kind }) => kind === 'video');
  return {
    tracks,
    laterWarnings: await within('laterWarnings', () => extraction.laterWarnings?.()),
    extras: await within('extras', () => each(extras?.() ?? [], digest)),
    traits: await within('traits', () => traits?.()),
    cover: await within('cover', () => cover?.({ side: 128 })),
    soundtrack: await within('soundtrack', () => extraction.soundtrack?.()),
    omissions: await within('omissions', () => extraction.omissions?.()),
    parts: await within('parts', () => partsIn(extraction, digest)),
    samples: await within('samples', () => samplesIn(extraction, tracks)),
    frames: await within('frames', () => each((hasVideo && frames?.(FRAMES)) || [], digest)),
  };
}
