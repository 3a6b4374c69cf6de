export { sampleGreys } from './spectrum/sample-greys.ts';
export { WindowSpectra } from './spectrum/window-spectra.ts';
