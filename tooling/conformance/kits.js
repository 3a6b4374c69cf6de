import { parse } from '@iscc-kit/codec';
import { createAvExtractor } from '@iscc-kit/extractor-av';
import wasm from '@iscc-kit/ffmpeg-wasm';
import { createIscc, findPlugins } from 'iscc-kit';

const plugins = await findPlugins();

export const kit = createIscc({ plugins });
export const wasmKit = createIscc({ plugins: [...plugins, createAvExtractor({ wasm })] });

/** What a suite needs so that `kit` uses the program ffmpeg. */
export const WITH_FFMPEG = ['shared', 'ffmpeg', 'ffprobe'];

export const contentOf = ({ units }) => units.find((unit) => parse(unit).mainType === 'CONTENT');
