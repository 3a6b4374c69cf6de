/** librsvg gets a buffer. That has no base URL, and so it loads nothing but data URLs. */
import { firstFields } from '@iscc-kit/extractor-common/field';
import type { Limits, Warning } from '@iscc-kit/registry';
import { checkPixelCount } from '../../header.ts';
import { decode, readHeader } from '../sharp.ts';
import { Budget } from './budget.ts';
import { prepare } from './embedded.ts';

/** libvips has the picture drawn in tiles of up to this many pixels. */
const TILE_PIXELS = 2000 * 2000;

/** The RDF block under the root's own start tag, which may declare its namespaces. */
function findXmp(source: string): Buffer | undefined {
  const [start, end] = [source.indexOf('<rdf:RDF'), source.indexOf('</rdf:RDF>')];
  const [rootTag, rootName] = /^<([\w:]+)(?:"[^"]*"|'[^']*'|[^>"'])*>/.exec(source) ?? [];
  if (start < 0 || end < start) return undefined;
  return Buffer.from(`${rootTag}${source.slice(start, end)}</rdf:RDF></${rootName}>`);
}

export async function readSvg(bytes: Uint8Array, limits: Limits) {
  const budget = new Budget(limits);
  const { source, document, labels, doubts, filterResults } = await prepare(bytes, budget);
  const header = await readHeader(document);
  checkPixelCount(header, limits);
  const tileBytes = 4 * Math.min(header.width * header.height, TILE_PIXELS);
  budget.spend('loadedBytes', filterResults * tileBytes);
  const { raster, warnings } = await decode(document, header);
  const message = `The SVG may look different elsewhere: ${[...doubts].join('; ')}.`;
  const doubt: Warning[] = doubts.size > 0 ? [{ code: 'CONTENT_UNCERTAIN', message }] : [];
  return {
    header: { ...header, xmp: findXmp(source) },
    labels: firstFields({ name: [labels.title], description: [labels.desc] }),
    raster,
    warnings: [...warnings, ...doubt],
  };
}
