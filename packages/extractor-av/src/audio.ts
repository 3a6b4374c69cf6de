/** The Chromaprint of a stream. */
import { Chromaprint, CHROMAPRINT_RATE } from '@iscc-kit/kernels/internal/audio';
import type { Decoded } from './damage.ts';
import { DECODE_ARGUMENTS, inputArguments, logArguments } from './ffmpeg.ts';
import { type FfmpegJob, runFfmpeg } from './job.ts';
import { Log } from './log.ts';
import type { Media, Stream } from './probe.ts';
import { FFMPEG, type Corrections, type Plan } from './corrections.ts';

/** With these settings, ffmpeg gives the samples that fpcalc would hash. */
const RESAMPLE = 'aresample=filter_size=16:phase_shift=8:linear_interp=1:cutoff=0.8';
/** On several threads, the FLAC decoder drops all but the first frame of a packet without a word. */
export const ONE_THREAD = ['-threads', '1'];
/** Without `-flush_packets 0`, each packet of a few hundred bytes would wake this thread. */
const OUTPUT =
  `-ac 1 -ar ${CHROMAPRINT_RATE} -c:a pcm_s16le -flush_packets 0 -f s16le pipe:1`.split(' ');

/** ffprobe may take these codecs for MP3, and then states floats. */
const hasNarrowSamples = ({ sample_fmt = '', codec_name = '' }: Stream) =>
  /^(?:u8|s16)/.test(sample_fmt) || /^mp[12]$/.test(codec_name);

/** Unlike fpcalc's, a later ffmpeg resamples 16 bits in floats, and mixes down at the levels that AC-3 states. */
function resamplerFor({ stream, libavformat }: Media): string {
  if (libavformat < FFMPEG[6]) return RESAMPLE;
  const precision = hasNarrowSamples(stream) ? ':internal_sample_fmt=s16p' : '';
  return `asidedata=mode=delete:type=DOWNMIX_INFO,${RESAMPLE}${precision}`;
}

/** Chromaprint gives a value every 1,365 samples, after 22 such steps at most. */
const longestSoundOf = (values: Int32Array) => ((values.length + 22) * 1365) / CHROMAPRINT_RATE;

/** Gives a function that takes the samples' bytes, which may be cut within a sample. */
function feederOf(chromaprint: Chromaprint) {
  let odd = new Uint8Array(0);
  return (piece: Uint8Array) => {
    const bytes = new Uint8Array(odd.length + piece.length);
    bytes.set(odd);
    bytes.set(piece, odd.length);
    odd = bytes.slice(bytes.length & ~1);
    chromaprint.update(new Int16Array(bytes.buffer, 0, bytes.length >> 1));
  };
}

/** An input of ffmpeg, and the filters that cut its samples. */
interface Piece {
  readonly input: readonly string[];
  readonly cut?: string;
}

/** With this, the decoder drops no samples. */
const UNTRIMMED = ['-flags2', '+skip_manual'];

/** The file, with what this ffmpeg would drop at either end taken from a second reading. */
function correctedPieces(job: FfmpegJob, { start, end }: Corrections): Piece[] {
  const input = inputArguments(job);
  const { right = 0, given = 0 } = start ?? {};
  const pieces: Piece[] = [{ input, cut: `atrim=start_sample=${Math.max(0, right - given)}` }];
  if (right < given) {
    const cut = `atrim=start_sample=${right}:end_sample=${given}`;
    pieces.unshift({ input: [...UNTRIMMED, ...input], cut });
  }
  if (end) {
    const cut = `areverse,atrim=end_sample=${end.dropped},areverse`;
    pieces.push({ input: [...UNTRIMMED, '-ss', String(end.from), ...input], cut });
  }
  return pieces;
}

function joined(pieces: readonly Piece[], stream: number | string, resample: string): string[] {
  const cuts = pieces.map(
    ({ cut = 'anull' }, at) => `[${at}:${stream}]${cut},asetpts=N/SR/TB[${at}a];`,
  );
  const labels = pieces.map((_, at) => `[${at}a]`);
  const graph = [...cuts, ...labels, `concat=n=${pieces.length}:v=0:a=1,${resample}`].join('');
  const inputs = pieces.flatMap(({ input }) => [...ONE_THREAD, ...input]);
  return [...inputs, '-filter_complex', graph, '-vn'];
}

function sourceOf(job: FfmpegJob, media: Media, { parts, start, end }: Plan): string[] {
  const { index } = media.stream;
  const resample = resamplerFor(media);
  if (parts)
    return joined(
      parts.map((part) => ({ input: inputArguments(job, part) })),
      'a:0',
      resample,
    );
  if (start ?? end) return joined(correctedPieces(job, { start, end }), index, resample);
  return [...ONE_THREAD, ...inputArguments(job), '-map', `0:${index}`, '-af', resample];
}

export async function decodeAudio(job: FfmpegJob, media: Media, plan: Plan): Promise<Decoded> {
  const source = sourceOf(job, media, plan);
  const log = new Log(job, media.otherCodecs);
  const chromaprint = new Chromaprint();
  const args = [...logArguments(), ...DECODE_ARGUMENTS, ...source, ...OUTPUT];
  const { status } = await runFfmpeg(job, args, {
    onLine: log.onLine,
    onOutput: feederOf(chromaprint),
  });
  log.checkFinished(status);
  const values = chromaprint.values();
  if (values.length === 0) return { log, seconds: log.seconds };
  const content = { mode: 'audio', fingerprint: values } as const;
  return { log, seconds: longestSoundOf(values), content };
}
