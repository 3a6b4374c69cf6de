/** librsvg gets a buffer. That has no base URL, and so it loads nothing but data URLs. */
import { firstFields } from '@iscc-kit/normalize/field';
import type { Limits, Warning } from '@iscc-kit/registry';
import { decode, readHeader } from '../decode.ts';
import { checkPixelCount } from '../header.ts';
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

export async function readSvg(bytes: Buffer, limits: Limits) {
  const source = readSource(bytes, limits);
  const { labels, embedded, doubts } = survey(source, limits);
  for (const url of embedded.filter((one) => BASE64.test(one))) {
    const picture = Buffer.from(url.replace(BASE64, ''), 'base64');
    const size = await readHeader(picture).catch(() => undefined);
    if (size) checkPixelCount(size, limits);
    else doubts.add("a picture in it can't be read");
  }

  const document = Buffer.from(source);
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
