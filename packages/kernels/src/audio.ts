export { Chromaprint, CHROMAPRINT_RATE } from './audio/chromaprint.ts';
