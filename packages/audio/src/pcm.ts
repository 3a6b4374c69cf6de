import { IsccError } from '@iscc-kit/codec';
import { bitsOf, checkObject, hasherEnded, invalidArgument } from '@iscc-kit/codec/check';
import { Chromaprint } from '@iscc-kit/kernels/internal/audio';
import { audioCode } from './iso.ts';
import { monoConverter, MOST_CHANNELS, type Samples } from './mono.ts';
import { joined } from './resample.ts';

export interface PcmFormat {
  /** In hertz. */
  readonly sampleRate: number;
  /** From 1 to 8, in the order of a WAV file. */
  readonly channels: number;
}

const LOWEST_RATE = 1000;
const HIGHEST_RATE = 768_000;
/** Of each channel. It bounds the memory for one large piece. */
const SAMPLES_AT_ONCE = 2 ** 16;

function checkRange(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw invalidArgument(name, `an integer from ${least} to ${most}`, value);
}

const kindOf = (samples: unknown) =>
  ArrayBuffer.isView(samples) ? (samples as Samples)[Symbol.toStringTag] : undefined;

/** The Audio-Code of samples that come in pieces. */
export class AudioHasher {
  readonly #format: PcmFormat;
  readonly #chromaprint = new Chromaprint();
  #kind: string | undefined;
  #convert: ReturnType<typeof monoConverter> | undefined;
  /** Samples of the first channels, whose last ones are yet to come. */
  #rest: ArrayLike<number> = [];
  #values: Int32Array | undefined;

  constructor(format: PcmFormat) {
    checkObject('format', format);
    const { sampleRate, channels } = format;
    checkRange('sampleRate', sampleRate, LOWEST_RATE, HIGHEST_RATE);
    checkRange('channels', channels, 1, MOST_CHANNELS);
    this.#format = { sampleRate, channels };
  }

  /** The channels are interleaved, and floats go from −1 to 1. All pieces must be of one type. */
  update(samples: Int16Array | Float32Array): this {
    if (this.#values) throw hasherEnded();
    this.#check(samples);
    const { sampleRate, channels } = this.#format;
    this.#kind = kindOf(samples);
    this.#convert ??= monoConverter(sampleRate, channels, this.#kind === 'Int16Array');
    for (let at = 0; at < samples.length; at += SAMPLES_AT_ONCE * channels) {
      const piece = samples.subarray(at, at + SAMPLES_AT_ONCE * channels);
      const all = joined(this.#rest, piece);
      const whole = all.length - (all.length % channels);
      this.#rest = all.slice(whole);
      this.#chromaprint.update(this.#convert(all.subarray(0, whole)));
    }
    return this;
  }

  /** Ends the input, and gives what `fpcalc -raw -signed -length 0` prints. That is nothing for under 3 seconds. */
  fingerprint(): Int32Array {
    if (this.#rest.length > 0) {
      const message = `samples must be as many for each of the ${this.#format.channels} channels, and ${this.#rest.length} are left over.`;
      throw new IsccError('INVALID_ARGUMENT', message);
    }
    if (!this.#values && this.#convert) this.#chromaprint.update(this.#convert());
    return (this.#values ??= this.#chromaprint.values()).slice();
  }

  /** Ends the input. It can be called again, for another length. */
  code(options?: { bits?: number | undefined }): { iscc: string } {
    const bits = bitsOf(options);
    const values = this.fingerprint();
    if (values.length > 0) return audioCode(values, { bits });
    throw new IsccError(
      'INVALID_ARGUMENT',
      'samples must last about 3 seconds, which a fingerprint takes.',
    );
  }

  #check(samples: Samples): void {
    const kinds = this.#kind ? [this.#kind] : ['Int16Array', 'Float32Array'];
    if (!kinds.includes(kindOf(samples) ?? '')) {
      throw invalidArgument('samples', `of the type ${kinds.join(' or ')}`, samples);
    }
    if (kindOf(samples) === 'Int16Array') return;
    const at = samples.findIndex((sample) => !Number.isFinite(sample));
    if (at >= 0) throw invalidArgument(`samples[${at}]`, 'a finite number', samples[at]);
  }
}

/** The Audio-Code of decoded sound. */
export function pcmAudioCode(
  samples: Int16Array | Float32Array,
  options: PcmFormat & { readonly bits?: number },
): { iscc: string } {
  checkObject('options', options);
  const { sampleRate, channels, ...rest } = options;
  return new AudioHasher({ sampleRate, channels }).update(samples).code(rest);
}
