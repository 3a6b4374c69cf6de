/** librsvg gets a buffer. That has no base URL, and so it loads nothing but data URLs. */
import { firstFields } from '@iscc-kit/normalize/field';
import type { Limits, Warning } from '@iscc-kit/registry';
import { decode, readHeader, toPng } from '../decode.ts';
import { checkPixelCount } from '../header.ts';
import { mediaTypeOf, SVG } from '../signatures.ts';
import { readSource } from './source.ts';
import { survey } from './survey.ts';

const BASE64 = /^[^,]*;base64,/i;

/** The RDF block under the root's own start tag, which may declare its namespaces. */
function findXmp(source: string): Buffer | undefined {
  const [start, end] = [source.indexOf('<rdf:RDF'), source.indexOf('</rdf:RDF>')];
  const [rootTag, rootName] = /^<([\w:]+)(?:"[^"]*"|'[^']*'|[^>"'])*>/.exec(source) ?? [];
  if (start < 0 || end < start) return undefined;
  return Buffer.from(`${rootTag}${source.slice(start, end)}</rdf:RDF></${rootName}>`);
}

/** What librsvg draws. It leaves out any other picture without a word. */
const DRAWN = new Set(['image/png', 'image/jpeg', SVG]);

/** A data URL of the picture that librsvg can draw, if there is one. */
async function drawable(url: string, limits: Limits): Promise<string | undefined> {
  const label = /^data:([^;,]*)/i.exec(url)?.[1];
  if (!BASE64.test(url)) return label === SVG ? url : undefined;
  const picture = Buffer.from(url.replace(BASE64, ''), 'base64');
  const type = mediaTypeOf(picture);
  const size = type && (await readHeader(picture).catch(() => undefined));
  if (!type || !size) return undefined;
  checkPixelCount(size, limits);
  if (DRAWN.has(type)) return type === label ? url : url.replace(BASE64, `data:${type};base64,`);
  const png = await toPng(picture).catch(() => undefined);
  return png && `data:image/png;base64,${png.toString('base64')}`;
}

export async function readSvg(bytes: Buffer, limits: Limits) {
  const source = readSource(bytes, limits);
  const { labels, embedded, doubts } = survey(source, limits);
  let drawn = source;
  for (const url of new Set(embedded)) {
    const substitute = await drawable(url, limits);
    if (substitute === url) continue;
    // A URL that is written with line breaks or character references isn't found again.
    if (substitute && drawn.includes(url)) drawn = drawn.replaceAll(url, substitute);
    else doubts.add('a picture in it may not be drawn');
  }

  const document = Buffer.from(drawn);
  const header = await readHeader(document);
  checkPixelCount(header, limits);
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
