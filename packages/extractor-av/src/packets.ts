/** What each stream's packets hold and when they play, without decoding them. */
import { DECODE_ARGUMENTS, inputArguments, logArguments } from './ffmpeg.ts';
import { type FfmpegJob, runFfmpeg } from './job.ts';
import { failIfMissing, Log, unsupported } from './log.ts';
import { isUnderstood, type Media, type Stream } from './probe.ts';

export interface StreamPackets {
  /** The same in most other containers. */
  hash: string;
  count: number;
  bytes: number;
  /** How many an edit list hides. */
  hidden: number;
  /** The span of those that are played, in seconds. */
  start: number;
  end: number;
  /** The start and end of each subtitle, or else the time of every hundredth packet. */
  readonly times: number[];
}

/** By the index of the stream. Streams without packets are left out. */
export type Packets = ReadonlyMap<number, Readonly<StreamPackets>>;

const FILE_NAME = 'hashes';
const TIME_BASE = /^#tb (\d+): (\d+)\/(\d+)/;
/** A stream, two times, a duration, a size, a checksum, and flags unless it is a plain key frame. */
const PACKET = /^(\d+), +(-?\d+), +(-?\d+), +(-?\d+), +(\d+), \w+(?:, F=(\w+))?/;
const HIDDEN = 0x4;
/** ffmpeg's stand-in for a missing time is -2^63. */
const NO_TIME = -(2 ** 62);
/** MP4 fills the gaps between subtitles with packets of this size. */
const EMPTY_CUE = 2;

function note(packets: StreamPackets, { codec_type }: Stream, line: string[], tick: number) {
  const [decoded = 0, shown = 0, duration = 0, size = 0, flags = 0] = line.map(Number);
  const time = (shown > NO_TIME ? shown : decoded) * tick;
  const end = time + duration * tick;
  if (codec_type !== 'subtitle') {
    if (packets.count % 100 === 0) packets.times.push(time);
  } else if (size > EMPTY_CUE) packets.times.push(time, end);
  packets.count++;
  packets.bytes += size;
  if (flags & HIDDEN) packets.hidden++;
  else [packets.start, packets.end] = [Math.min(packets.start, time), Math.max(packets.end, end)];
}

/** Attachments have no packets, and ffmpeg can't copy sound or video that it hasn't understood. */
const canBeCopied = (stream: Stream) =>
  /^(?:audio|video)$/.test(stream.codec_type ?? '')
    ? isUnderstood(stream)
    : stream.codec_type !== 'attachment';

async function read(job: FfmpegJob, streams: readonly Stream[]): Promise<Packets> {
  const all = streams.map((): StreamPackets => {
    return { hash: '', count: 0, bytes: 0, hidden: 0, start: Infinity, end: -Infinity, times: [] };
  });
  const ticks: number[] = [];
  const decoder = new TextDecoder();
  let rest = '';
  function onOutput(bytes: Uint8Array) {
    const lines = (rest + decoder.decode(bytes)).split('\n');
    rest = lines.pop()!;
    for (const line of lines) {
      const base = TIME_BASE.exec(line);
      if (base) ticks[Number(base[1])] = Number(base[2]) / Number(base[3]);
      const [, number, ...fields] = PACKET.exec(line) ?? [];
      const at = Number(number);
      if (number) note(all[at]!, streams[at]!, fields, ticks[at]!);
    }
  }

  const copy = `${streams.map(({ index }) => `-map 0:${index}`).join(' ')} -c copy -copyinkf`;
  const outputs = `-copy_unknown ${copy} -flush_packets 0 -f framecrc pipe:1 ${copy} -f streamhash ${FILE_NAME}`;
  const args = [
    ...logArguments(),
    ...DECODE_ARGUMENTS,
    ...inputArguments(job),
    ...outputs.split(' '),
  ];
  const log = new Log(job);
  const options = { onLine: log.onLine, onOutput, writes: FILE_NAME };
  const { status, written } = await runFfmpeg(job, args, options);
  log.checkFinished(status);
  for (const [, at, hash] of decoder.decode(written).matchAll(/^(\d+),.,\w+=(\w+)/gm))
    all[Number(at)]!.hash = hash!;
  if (all.some(({ hash }) => !hash)) throw unsupported('ffmpeg gave nothing for one of its tracks');
  return new Map(
    streams.flatMap(({ index }, at) => (all[at]!.count > 0 ? [[index, all[at]!]] : [])),
  );
}

export async function packetsOf(job: FfmpegJob, { streams, pictures }: Media): Promise<Packets> {
  if (streams.some((one) => one.codec_type !== 'attachment' && !canBeCopied(one)))
    throw unsupported("ffmpeg doesn't understand one of its tracks");
  return read(job, [...streams, ...pictures].filter(canBeCopied)).catch(failIfMissing);
}
