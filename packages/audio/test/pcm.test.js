import { execFileSync, spawnSync } from 'node:child_process';
import { AudioHasher, audioCode, pcmAudioCode } from '@iscc-kit/audio';
import { checkProperty, describeWith, isccError, piecesOf, seededBytes } from '@iscc-kit/testing';
import fc from 'fast-check';

const PITCHES = Array.from({ length: 48 }, (_, note) => 110 * 2 ** (note / 12));

/** A tune with another note in each channel and every quarter of a second, over some noise. */
function signalOf(Type, { sampleRate, channels }, seconds) {
  const length = Math.round(sampleRate * seconds) * channels;
  const random = seededBytes(`${sampleRate} ${channels}`, length);
  const samples = new Type(length);
  for (let at = 0; at < length; at++) {
    const time = Math.floor(at / channels) / sampleRate;
    const pitch = PITCHES[random[Math.floor(4 * time) * channels + (at % channels)] % 48];
    const sample = 0.6 * Math.sin(2 * Math.PI * pitch * time) + (random[at] - 128) / 1000;
    samples[at] = Type === Int16Array ? sample * 2 ** 15 : sample;
  }
  return samples;
}

const fingerprintOf = (pieces, format) =>
  pieces.reduce((hasher, piece) => hasher.update(piece), new AudioHasher(format)).fingerprint();

function fpcalc(samples, { sampleRate, channels }) {
  const type = samples instanceof Int16Array ? 's16le' : 'f32le';
  const args = `-raw -signed -plain -length 0 -format ${type} -rate ${sampleRate} -channels ${channels} -`;
  const { stdout } = spawnSync('fpcalc', args.split(' '), { input: samples });
  return Int32Array.from(String(stdout).split(','), Number);
}

describeWith('fpcalc', 'the values are those of fpcalc', () => {
  test.each([
    [11_025, 1, Int16Array],
    [11_025, 2, Float32Array],
    [8000, 1, Int16Array],
    [12_345, 7, Float32Array],
    [16_000, 4, Int16Array],
    [22_050, 3, Float32Array],
    [32_000, 5, Int16Array],
    [44_100, 2, Int16Array],
    [44_100, 2, Float32Array],
    [48_000, 6, Float32Array],
    [24_000, 8, Int16Array],
    [96_000, 1, Int16Array],
  ])('at %i Hz in %i channels, for %p', (sampleRate, channels, Type) => {
    const format = { sampleRate, channels };
    const samples = signalOf(Type, format, 6);
    expect(fingerprintOf([samples], format)).toEqual(fpcalc(samples, format));
  });

  test('for silence, and for sound that fades into it', () => {
    const format = { sampleRate: 11_025, channels: 1 };
    const fading = signalOf(Int16Array, format, 20).map((one, at) => one / 2 ** (at / 11_025));
    for (const samples of [new Int16Array(50_000), fading]) {
      expect(fingerprintOf([samples], format)).toEqual(fpcalc(samples, format));
    }
  });
});

describeWith('ffmpeg', 'at the length where another value is due', () => {
  // Debian's fpcalc leaves the last samples in its resampler, and Chromaprint's own build doesn't.
  test.each([-4, 0])("they are as many as for ffmpeg's samples (%i)", (more) => {
    const format = { sampleRate: 44_100, channels: 1 };
    const input = signalOf(Int16Array, format, (4 * (4096 + 24 * 1365) + more) / 44_100);
    const filter = 'aresample=11025:filter_size=16:phase_shift=8:linear_interp=1:cutoff=0.8';
    const args = `-v error -f s16le -ar 44100 -i - -af ${filter} -f s16le -`.split(' ');
    const mono = new Int16Array(new Uint8Array(execFileSync('ffmpeg', args, { input })).buffer);
    expect(fingerprintOf([input], format)).toEqual(
      fingerprintOf([mono], { sampleRate: 11_025, channels: 1 }),
    );
  });
});

const STEREO = { sampleRate: 8000, channels: 2 };
const TUNE = signalOf(Int16Array, STEREO, 9);

test('any split gives the same values, also in the middle of a pair of channels', () => {
  const whole = fingerprintOf([TUNE], STEREO);
  checkProperty(
    fc.property(fc.array(fc.oneof(fc.nat(60), fc.nat()), { maxLength: 12 }), (cuts) => {
      expect(fingerprintOf(piecesOf(TUNE, cuts), STEREO)).toEqual(whole);
    }),
    12,
  );
});

test('hashers used in turn keep apart', () => {
  const inputs = [TUNE, TUNE.toReversed()];
  const hashers = inputs.map(() => new AudioHasher(STEREO));
  for (let at = 0; at < TUNE.length; at += 9999) {
    hashers.forEach((hasher, index) => hasher.update(inputs[index].subarray(at, at + 9999)));
  }
  expect(hashers.map((one) => one.code())).toEqual(inputs.map((one) => pcmAudioCode(one, STEREO)));
});

test('the code is that of the fingerprint, and ends the input', () => {
  const hasher = new AudioHasher(STEREO).update(TUNE);
  const expected = audioCode(hasher.fingerprint(), { bits: 256 });
  expect(pcmAudioCode(TUNE, { ...STEREO, bits: 256 })).toEqual(expected);
  expect(() => hasher.update(TUNE)).toThrow(isccError('INVALID_ARGUMENT', /after code/));
  expect(hasher.code({ bits: 256 })).toEqual(expected);
});

test.each([
  [/^samples must be of the type/, new Uint8Array(4), STEREO],
  [/^samples must be of the type/, [0, 0], STEREO],
  [/^samples\[1\] must be a finite/, Float32Array.of(0, NaN), STEREO],
  [/1 are left over/, TUNE.subarray(1), STEREO],
  [/3 seconds/, TUNE.subarray(0, 32_000), STEREO],
  [/3 seconds/, new Int16Array(0), STEREO],
  [/^sampleRate/, TUNE, { channels: 2 }],
  [/^channels/, TUNE, { ...STEREO, channels: 9 }],
  [/name/, TUNE, { ...STEREO, rate: 1 }],
])('refuses with %s', (message, samples, options) => {
  expect(() => pcmAudioCode(samples, options)).toThrow(isccError('INVALID_ARGUMENT', message));
});

test('refuses a change of type, which would be one of scale', () => {
  const hasher = new AudioHasher(STEREO).update(TUNE);
  expect(() => hasher.update(new Float32Array(2))).toThrow(isccError('INVALID_ARGUMENT', /Int16/));
});
