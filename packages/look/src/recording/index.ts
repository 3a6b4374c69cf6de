export { compareFootage } from './footage.ts';
export { compareSounds } from './sound.ts';
