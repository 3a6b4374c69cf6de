const CHOICES = ['wasm', 'program'];

/**
 * Starting the program ffmpeg takes longer than reading a small recording, so the calling suite reads its recordings
 * with ffmpeg as WebAssembly. With `ISCC_TEST_FFMPEG=program` it uses the program, and must pass as well.
 */
export function useQuickFfmpeg() {
  const { ISCC_TEST_FFMPEG: choice = 'wasm', ISCC_FFMPEG: earlier } = process.env;
  if (!CHOICES.includes(choice)) throw new Error('ISCC_TEST_FFMPEG must be wasm or program.');
  if (choice === 'program') return;
  beforeAll(() => void (process.env.ISCC_FFMPEG = '@iscc-kit/ffmpeg-wasm'));
  afterAll(() => {
    if (earlier === undefined) delete process.env.ISCC_FFMPEG;
    else process.env.ISCC_FFMPEG = earlier;
  });
}
