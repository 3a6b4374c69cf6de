import { IsccError } from '@iscc-kit/codec';
import { resolvePath, type Archive } from '../archive.ts';
import { damaged } from '../damaged.ts';
import type { Document } from '../metadata.ts';
import { TextFlow } from '../text-flow.ts';
import { elementsOf, htmlText, SKIP, streamPart, type Rule } from '../xml.ts';
import { readSpine } from './spine.ts';

const ENCRYPTION = 'META-INF/encryption.xml';
const FONT_OBFUSCATION = new Set([
  'http://www.idpf.org/2008/embedding',
  'http://ns.adobe.com/pdf/enc#RC',
]);
const FONT = /\.(?:otf|ttf|ttc|woff2?)$/i;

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

export async function findPackage(archive: Archive): Promise<string> {
  const [first] = await elementsOf(archive, 'META-INF/container.xml', 'rootfile');
  const path = first?.attribute('full-path');
  if (!path) throw damaged('META-INF/container.xml names no package');
  return resolvePath('', path);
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
  const { pages, warnings } = await readSpine(archive, packagePath);
  archive.expect(pages.map(({ path }) => path));

  async function* text() {
    const flow = new TextFlow(archive);
    for (const { path, isSvg } of pages) {
      if (isSvg) yield* flow.follow(streamPart(archive, path, svgRule(flow)));
      else yield await htmlText(archive, path);
      yield '\n';
    }
  }
  return { text: text(), metadataParts: [packagePath], warnings };
}
