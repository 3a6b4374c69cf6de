/** Whether a file is whole, nearly whole, or lacks a real part of its content. */
import type { Content, Warning } from '@iscc-kit/registry';
import type { BadEnding } from './containers/ending.ts';
import { damaged, type Log, withFullStop } from './log.ts';
import { frameRateOf, type Media } from './probe.ts';

export interface Decoded {
  /** Absent if there was too little to make any from. */
  readonly content?: Content;
  /** How much of the work the content covers, rounded up. */
  readonly seconds: number;
  readonly log: Log;
}

/** Formats whose stated length counts samples or frames, so that falling short of it proves a loss. */
const EXACT_LENGTH = new Set([
  'ape',
  'dsf',
  'flac',
  'mp3',
  'mpc',
  'mpc8',
  'mxf',
  'tak',
  'tta',
  'wv',
]);
/** Formats whose length is only the span of their timestamps, which may jump. */
const LENGTH_BY_TIMESTAMPS = new Set(['mpeg', 'mpegts']);
/** Formats that give each stream the length of the longest. */
const SHARED_LENGTH = new Set(['asf', 'rm']);
/** Formats of bare samples. Their last packet is short, which ffmpeg calls corrupt. */
const UNFRAMED = new Set(['aiff', 'au', 'caf', 'w64', 'wav']);
/** The seconds in one frame, for the formats with long ones. */
const LONG_FRAMES: Readonly<Record<string, number>> = { ape: 7, tta: 1.05, wv: 1 };

/** Streams often end a little before the stated time, with nothing wrong. */
const INNOCENT_SECONDS = 2;

/** Encoders pad the sound by up to this, and count the padding. */
const PADDING_SECONDS = 0.2;

/** The seconds that may be lost: 2% of the work, half a second, or its last frame. */
function tolerance({ demuxer, stream }: Media, length: number): number {
  const frame = LONG_FRAMES[demuxer] ?? 1 / (frameRateOf(stream) ?? Infinity);
  return Math.max(
    PADDING_SECONDS,
    0.02 * length,
    Math.min(0.5, length / 10),
    Math.min(frame, length / 4),
  );
}

/** Throws if the container itself shows that too much is gone. That saves decoding the rest. */
export function checkLostShare(media: Media, ending: BadEnding | undefined): void {
  if (!ending?.lostShare) return;
  const length = media.roughDuration ?? 60;
  if (ending.lostShare * length > tolerance(media, length)) throw damaged(ending.reason);
}

/** Matroska states where a track ends in a tag, such as `01:02:03.400`. */
function taggedEnd({ stream }: Media): number | undefined {
  const parts = stream.tags?.DURATION?.split(':');
  return parts?.reduce((seconds, part) => seconds * 60 + Number(part), 0) || undefined;
}

/** The length that the file states, and how much of that was read. */
function measure(media: Media, { seconds, log }: Decoded) {
  const { demuxer, stream, duration } = media;
  if (!duration) return { stated: seconds + log.lostSeconds, read: seconds };
  if (Number(stream.duration) && !SHARED_LENGTH.has(demuxer)) {
    return { stated: Number(stream.duration), read: seconds };
  }
  const start = Math.max(0, Number(stream.start_time) || 0);
  const end = taggedEnd(media);
  if (end) return { stated: Math.min(end, duration) - start, read: seconds };
  // The length is that of the whole file, whose sound may outlast its pictures.
  const reached = media.soundtrack ? log.seconds - log.lostSeconds : 0;
  return { stated: duration - start, read: Math.max(seconds, reached) };
}

/**
 * The length that a cut file once had, if ffmpeg knows only what is left. ID3 states it in
 * milliseconds. Editors leave that tag as it was, so it can't prove a cut by itself.
 */
function lengthBeforeCut({ demuxer, duration, tags }: Media, ending?: BadEnding) {
  const isTagged = ending && !duration && (demuxer === 'mp3' || demuxer === 'aac');
  return isTagged ? Number(tags.TLEN) / 1000 : ending?.wholeSeconds;
}

const onlyRead = (read: number, stated: number) =>
  `only ${read.toFixed(1)} of ${stated.toFixed(1)} seconds could be read`;

function flawOf({ demuxer }: Media, { first }: Log): string | undefined {
  const shortPacket = UNFRAMED.has(demuxer) ? undefined : first.shortPacket;
  return first.cutOff ?? first.error ?? first.corrupt ?? shortPacket;
}

const uncertain = (reason: string): Warning => ({
  code: 'CONTENT_UNCERTAIN',
  message: `The file has a flaw, so a part of it may be wrong or missing: ${withFullStop(reason)}`,
});

/** Throws if a real part of the content is lost for certain, and warns if any may be. */
export function judgeDamage(media: Media, decoded: Decoded, ending?: BadEnding): Warning[] {
  const { mode, demuxer } = media;
  const { log, seconds } = decoded;
  if (seconds === 0 && log.first.error) throw log.blame(log.first.cutOff ?? log.first.error);

  const whole = lengthBeforeCut(media, ending);
  if (whole && whole - seconds > tolerance(media, whole)) throw log.blame(onlyRead(seconds, whole));

  const flaw = ending?.reason ?? flawOf(media, log);
  const { stated, read } = measure(media, decoded);
  const shortfall = onlyRead(read, stated);
  // The times in a rip of an Ogg stream count from the start of the broadcast.
  const mayJump = LENGTH_BY_TIMESTAMPS.has(demuxer) || (demuxer === 'ogg' && !log.first.error);
  const missing = mayJump ? log.lostSeconds : stated - read;
  const isProven = flaw !== undefined || EXACT_LENGTH.has(demuxer);
  if (isProven && missing > tolerance(media, stated)) throw log.blame(shortfall);
  if (flaw) return [uncertain(flaw)];

  // Sound may pause without a sample being lost, so for it the time reached counts.
  const reached = mode === 'audio' ? Math.max(read, log.seconds) : read;
  if (stated - reached > INNOCENT_SECONDS) return [uncertain(shortfall)];
  if (media.hasSuccessor || log.first.lateStream?.includes(mode)) {
    return [uncertain(`another ${mode} stream starts part way through, and was not read`)];
  }
  return log.timeRunsBack ? [uncertain('its time runs back, so frames were passed over')] : [];
}
