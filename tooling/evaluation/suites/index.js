import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE } from '../sources.js';
import { samples as data } from './data.js';
import { samples as image } from './image.js';
import { samples as meta } from './meta.js';
import { samples as passage } from './passage.js';
import { audio, video } from './recordings.js';
import { samples as text } from './text.js';

/** By the type of unit that each measures. */
export const SUITES = { image, text, data, meta, passage, audio, video };

export async function samplesOf(type, { cached }) {
  const path = join(CACHE, `${type}.json`);
  if (cached && existsSync(path)) return JSON.parse(readFileSync(path, 'utf8'));
  mkdirSync(CACHE, { recursive: true });
  const samples = [];
  for await (const sample of SUITES[type]()) samples.push(sample);
  writeFileSync(path, JSON.stringify(samples));
  return samples;
}
