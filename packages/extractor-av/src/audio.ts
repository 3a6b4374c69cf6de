/** The Chromaprint of a stream. */
import { Chromaprint, CHROMAPRINT_RATE } from '@iscc-kit/kernels/internal/audio';
import type { Range } from './binary.ts';
import type { Decoded } from './damage.ts';
import { DECODE_ARGUMENTS, inputArguments, logArguments } from './ffmpeg.ts';
import { type FfmpegJob, runFfmpeg } from './job.ts';
import { Log } from './log.ts';
import type { Media, Stream } from './probe.ts';

/** With these settings, ffmpeg gives the samples that fpcalc would hash. */
const RESAMPLE = 'aresample=filter_size=16:phase_shift=8:linear_interp=1:cutoff=0.8';
/** On several threads, the FLAC decoder drops all but the first frame of a packet without a word. */
export const ONE_THREAD = ['-threads', '1'];
/** Without `-flush_packets 0`, each packet of a few hundred bytes would wake this thread. */
const OUTPUT =
  `-ac 1 -ar ${CHROMAPRINT_RATE} -c:a pcm_s16le -flush_packets 0 -f s16le pipe:1`.split(' ');

/** The libavformat of ffmpeg 6. */
const LATER_THAN_FPCALCS = 60;

/** ffprobe may take these codecs for MP3, and then states floats. */
const hasNarrowSamples = ({ sample_fmt = '', codec_name = '' }: Stream) =>
  /^(?:u8|s16)/.test(sample_fmt) || /^mp[12]$/.test(codec_name);

/** Unlike fpcalc's, a later ffmpeg resamples 16 bits in floats, and mixes down at the levels that AC-3 states. */
function resamplerFor({ stream, libavformat }: Media): string {
  if (libavformat < LATER_THAN_FPCALCS) return RESAMPLE;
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

/** `parts` are decoded one after another, in place of the whole file. */
export async function decodeAudio(
  job: FfmpegJob,
  media: Media,
  parts?: readonly Range[],
): Promise<Decoded> {
  const { stream, otherCodecs } = media;
  const resample = resamplerFor(media);
  const source = parts
    ? [
        ...parts.flatMap((part) => [...ONE_THREAD, ...inputArguments(job, part)]),
        '-filter_complex',
        `${parts.map((_, input) => `[${input}:a:0]`).join('')}concat=n=${parts.length}:v=0:a=1,${resample}`,
        '-vn',
      ]
    : [...ONE_THREAD, ...inputArguments(job), '-map', `0:${stream.index}`, '-af', resample];

  const log = new Log(job, otherCodecs);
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
