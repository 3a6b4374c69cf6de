import { IsccError } from '@iscc-kit/codec';
import { rulesOf } from '../../profile.ts';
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

/** Gives the paths of the encrypted fonts, and throws if anything else is encrypted. */
async function refuseDrm(archive: Archive): Promise<Set<string>> {
  if (!archive.has(ENCRYPTION)) return new Set();
  const elements = await elementsOf(archive, ENCRYPTION, 'EncryptionMethod', 'CipherReference');
  let obfuscated = false;
  for (const element of elements) {
    if (element.local === 'EncryptionMethod') {
      obfuscated = FONT_OBFUSCATION.has(element.attribute('Algorithm') ?? '');
    } else if (!obfuscated && !FONT.test(element.attribute('URI') ?? '')) {
      throw new IsccError('FILE_ENCRYPTED', 'The book is encrypted (DRM).');
    }
  }
  return new Set(elements.flatMap((element) => element.attribute('URI') ?? []));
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
  const { counts } = rulesOf(archive.options);
  const encrypted = await refuseDrm(archive);
  const packagePath = await findPackage(archive);
  const { pages: all, entries, warnings } = await readSpine(archive, packagePath);
  const pages = (counts('repeated pages') ? entries : all).filter(
    ({ isSvg, isInSpine }) =>
      (!isSvg || counts('SVG pages')) && (isInSpine || counts('stand-in pages')),
  );
  archive.expect(pages.map(({ path }) => path));

  async function* text() {
    const flow = new TextFlow(archive);
    for (const { path, isSvg } of pages) {
      if (isSvg) yield* flow.follow(streamPart(archive, path, svgRule(flow)));
      else yield await htmlText(archive, path);
      yield '\n';
    }
  }
  const embedded = async () =>
    (await import('./other-items.ts')).listOtherItems(archive, packagePath, encrypted);
  return {
    text: text(),
    metadataParts: [packagePath],
    warnings,
    embedded,
    mayDiffer: warnings.length > 0,
  };
}
