import { IsccError } from '@iscc-kit/codec';
import { resolvePath, type Archive } from './archive.ts';
import { damaged } from './damaged.ts';
import type { Document } from './metadata.ts';
import { TextFlow } from './text-flow.ts';
import { elementsOf, htmlText, SKIP, streamPart, type Element, type Rule } from './xml.ts';

const ENCRYPTION = 'META-INF/encryption.xml';
const FONT_OBFUSCATION = new Set([
  'http://www.idpf.org/2008/embedding',
  'http://ns.adobe.com/pdf/enc#RC',
]);
const FONT = /\.(?:otf|ttf|ttc|woff2?)$/i;
const PAGE = /html|xml|oeb1-document/;

async function refuseDrm(archive: Archive): Promise<void> {
  if (!archive.has(ENCRYPTION)) return;
  const elements = await elementsOf(archive, ENCRYPTION, 'EncryptionMethod', 'CipherReference');
  let obfuscated = false;
  for (const element of elements) {
    if (element.local === 'EncryptionMethod') {
      obfuscated = FONT_OBFUSCATION.has(element.attribute('Algorithm') ?? '');
    } else if (!obfuscated && !FONT.test(element.attribute('URI') ?? '')) {
      throw new IsccError('FILE_ENCRYPTED', 'The book is encrypted (DRM).');
    }
  }
}

async function findPackage(archive: Archive): Promise<string> {
  const [first] = await elementsOf(archive, 'META-INF/container.xml', 'rootfile');
  const path = first?.attribute('full-path');
  if (!path) throw damaged('META-INF/container.xml names no package');
  return resolvePath('', path);
}

/** The item that shows for `id`: its own, or the first of its fallbacks that is a page. */
function itemFor(id: string | undefined, items: Map<string | undefined, Element>): Element {
  const own = items.get(id);
  if (!own) throw damaged(`the spine names "${id}", which is not in the manifest`);
  let item: Element | undefined = own;
  // Fallbacks may go round in a circle.
  for (let step = 0; item && step < 16; step++) {
    if (PAGE.test(item.attribute('media-type') ?? 'html')) return item;
    item = items.get(item.attribute('fallback'));
  }
  return own;
}

async function readSpine(archive: Archive, packagePath: string) {
  const elements = await elementsOf(archive, packagePath, 'item', 'itemref');
  const named = (local: string) => elements.filter((element) => element.local === local);
  const items = new Map(named('item').map((item) => [item.attribute('id'), item]));
  if (named('itemref').length === 0) throw damaged(`${packagePath} has no spine`);
  return named('itemref').flatMap((reference) => {
    const item = itemFor(reference.attribute('idref'), items);
    const href = item.attribute('href') ?? '';
    const path = resolvePath(packagePath, href.replace(/#.*/s, ''));
    const type = item.attribute('media-type') ?? 'html';
    if (PAGE.test(type)) return [{ path, isSvg: type === 'image/svg+xml' }];
    if (/^(?:image|audio|video)\//.test(type)) return [];
    throw new IsccError('UNSUPPORTED', `The book's part ${path} is ${type}, which can't be read.`);
  });
}

function svgRule(flow: TextFlow): Rule {
  return ({ name }) => {
    if (name === 'svg:title' || name === 'svg:desc') return SKIP;
    if (name !== 'svg:text') return undefined;
    return { text: (text) => flow.write(text), end: flow.endLine };
  };
}

export async function open(archive: Archive): Promise<Document> {
  await refuseDrm(archive);
  const packagePath = await findPackage(archive);
  const spine = await readSpine(archive, packagePath);
  archive.expect(spine.map(({ path }) => path));

  async function* text() {
    const flow = new TextFlow(archive);
    for (const { path, isSvg } of spine) {
      if (isSvg) yield* flow.follow(streamPart(archive, path, svgRule(flow)));
      else yield await htmlText(archive, path);
      yield '\n';
    }
  }
  return { text: text(), metadataParts: [packagePath] };
}
