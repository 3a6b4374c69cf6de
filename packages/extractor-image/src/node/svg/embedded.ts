/** librsvg keeps to no limit of ours, so it gets only the data URLs that were checked here. */
import { IsccError } from '@iscc-kit/codec';
import { checkPixelCount } from '../../header.ts';
import { mediaTypeOf, SVG } from '../../signatures.ts';
import { readHeader, toPng } from '../sharp.ts';
import type { Budget } from './budget.ts';
import { readSource } from './source.ts';
import { type Survey, survey } from './survey.ts';
import { withUsableSize } from './size.ts';

/** What librsvg draws besides SVG. It leaves out any other picture without a word. */
const DRAWN = new Set(['image/png', 'image/jpeg']);
/** How many SVGs may lie in one another. */
const DEEPEST = 8;

export interface Drawing extends Omit<Survey, 'embedded'> {
  readonly source: string;
  /** The source with nothing but checked pictures in it. */
  readonly document: Buffer;
}

function readDataUrl(url: string): { bytes: Buffer; fragment: string } {
  const [, label = '', text = '', fragment = ''] = /^([^,]*),([^#]*)(#[\w.:-]+$)?/.exec(url) ?? [];
  const unescaped = Buffer.from(text)
    .toString('latin1')
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return {
    bytes: Buffer.from(unescaped, /;\s*base64$/i.test(label) ? 'base64' : 'latin1'),
    fragment,
  };
}

const dataUrl = (type: string, bytes: Buffer) => `data:${type};base64,${bytes.toString('base64')}`;

/** A data URL of the same picture that librsvg can draw. Throws if there is none. */
async function drawable(url: string, budget: Budget, depth: number, doubts: Set<string>) {
  const { bytes, fragment } = readDataUrl(url);
  const type = mediaTypeOf(bytes);
  if (type === undefined || depth > DEEPEST) throw new Error('It is no picture that is drawn.');
  if (type === SVG) {
    const inner = await prepare(bytes, budget, depth);
    for (const doubt of inner.doubts) doubts.add(doubt);
    // A link to one element of it needs no size.
    if (!fragment) checkPixelCount(await readHeader(inner.document), budget.limits);
    return dataUrl(SVG, inner.document) + fragment;
  }
  const { width, height } = await readHeader(bytes);
  // The renderer holds all pictures at once.
  budget.spend('pixels', width * height);
  return DRAWN.has(type) ? dataUrl(type, bytes) : dataUrl('image/png', await toPng(bytes));
}

export async function prepare(bytes: Uint8Array, budget: Budget, depth = 0): Promise<Drawing> {
  const source = withUsableSize(readSource(bytes, budget));
  const { embedded, ...facts } = survey(source, budget);
  const leaveOut = (error: unknown) => {
    if (error instanceof IsccError && error.code === 'LIMIT_EXCEEDED') throw error;
    facts.doubts.add('a picture in it may not be drawn');
    return 'data:,';
  };

  const substitutes = new Map<string, string>();
  const parts: string[] = [];
  let at = 0;
  for (const { url, start, end } of embedded) {
    const substitute =
      substitutes.get(url) ??
      (await drawable(url, budget, depth + 1, facts.doubts).catch(leaveOut));
    substitutes.set(url, substitute);
    parts.push(source.slice(at, start), substitute);
    at = end;
  }
  return { ...facts, source, document: Buffer.from(parts.join('') + source.slice(at)) };
}
