/** An Outlook message, by [MS-OXMSG]. As of any mail, only the body is its text, and its subject is its title. */
import { IsccError } from '@iscc-kit/codec';
import { firstFields } from '@iscc-kit/extractor-common/field';
import { readPage } from '@iscc-kit/extractor-common/internal/markup/html';
import { createWarning, type Extraction, type ExtractOptions, type Part } from '@iscc-kit/registry';
import { decodeCodePage, WESTERN } from '../code-pages.ts';
import { readRtf } from '../rtf/extract.ts';
import type { Bytes } from './bytes.ts';
import type { CompoundFile } from './compound.ts';
import { unpackRtf } from './compressed-rtf.ts';

const ID = {
  class: '001a',
  subject: '0037',
  sender: '0c1a',
  plain: '1000',
  rtf: '1009',
  html: '1013',
  attachment: '3701',
  shortName: '3704',
  longName: '3707',
};
const TYPE = { wide: '001f', narrow: '001e', binary: '0102' };
/** The tags of two whole numbers: the code pages of the message's strings, and of its body as it was sent. */
const [MESSAGE_CODE_PAGE, INTERNET_CODE_PAGE] = [0x3ffd_0003, 0x3fde_0003];
/** Where a message states only how it was sent, its strings are in the Windows code page for that script. */
const WINDOWS_PAGES: Readonly<Record<number, number>> = {
  20866: 1251,
  21866: 1251,
  28591: 1252,
  28592: 1250,
  28595: 1251,
  28597: 1253,
  28599: 1254,
  28605: 1252,
  50220: 932,
  50221: 932,
  50222: 932,
  51932: 932,
  65001: 1252,
};

function numberIn(properties: Bytes, tag: number): number | undefined {
  for (let at = 32; at + 16 <= properties.length; at += 16)
    if (properties.u32(at) === tag) return properties.u32(at + 8) || undefined;
  return undefined;
}

async function openMessage(compound: CompoundFile) {
  const properties = await compound.read('__properties_version1.0');
  const [own, sent] = [MESSAGE_CODE_PAGE, INTERNET_CODE_PAGE].map((tag) =>
    numberIn(properties, tag),
  );
  const codePage = own ?? (sent && (WINDOWS_PAGES[sent] ?? sent));
  let isGuessed = false;

  async function stream(id: string, type: string, folder = compound) {
    const name = `__substg1.0_${id}${type}`;
    return folder.has(name) ? folder.read(name) : undefined;
  }

  function decode({ data }: Bytes, page: number | undefined): string {
    const text = decodeCodePage(data, page ?? WESTERN);
    isGuessed ||= text.includes('\ufffd') || (!page && data.some((byte) => byte > 0x7f));
    return text;
  }

  async function string(id: string, folder = compound): Promise<string | undefined> {
    const narrow = await stream(id, TYPE.narrow, folder);
    const text =
      (await stream(id, TYPE.wide, folder))?.text(true) ?? (narrow && decode(narrow, codePage));
    return text?.replaceAll('\0', '');
  }

  async function html(): Promise<string | undefined> {
    const bytes = await stream(ID.html, TYPE.binary);
    return bytes ? decode(bytes, sent) : string(ID.html);
  }
  return { stream, string, html, isGuessed: () => isGuessed };
}

type Message = Awaited<ReturnType<typeof openMessage>>;

/** The formatted body comes first, since Outlook adds each link's address to the plain one. */
async function bodyOf(message: Message, options: ExtractOptions): Promise<Extraction> {
  const html = await message.html();
  const page = html && (await readPage(html, { ...options, mediaType: 'text/html' }));
  if (page && page.text.trim()) return { content: { mode: 'text', text: page.text } };
  const rtf = await message.stream(ID.rtf, TYPE.binary);
  const formatted = rtf?.length ? readRtf(unpackRtf(rtf), 0, options) : undefined;
  if (formatted?.content.text.trim()) return formatted;
  const text = await message.string(ID.plain);
  if (text === undefined && /\.SMIME/i.test((await message.string(ID.class)) ?? '')) {
    const reason = 'The text of the message is wrapped in an S/MIME signature or encryption.';
    throw new IsccError('UNSUPPORTED', reason, { remedy: 'Save it as EML' });
  }
  return { content: { mode: 'text', text: text ?? '' } };
}

async function* attachmentsOf(compound: CompoundFile, message: Message): AsyncGenerator<Part> {
  const folders = [...compound.folders()].sort(([a], [b]) => (a < b ? -1 : 1));
  for (const [, folder] of folders.filter(([key]) => key.startsWith('__attach_'))) {
    const name =
      (await message.string(ID.longName, folder)) ?? (await message.string(ID.shortName, folder));
    async function bytes() {
      const stored = await message.stream(ID.attachment, TYPE.binary, folder);
      if (stored) return stored.data;
      const reason = 'The attachment is a link, an object or a further message, and no file.';
      throw new IsccError('UNSUPPORTED', reason, { remedy: 'Save the message as EML' });
    }
    yield { name: name ?? 'attachment', bytes };
  }
}

export async function readMessage(
  compound: CompoundFile,
  options: ExtractOptions,
): Promise<Extraction> {
  const message = await openMessage(compound);
  const { content, warnings = [] } = await bodyOf(message, options);
  const [name, creator] = [await message.string(ID.subject), await message.string(ID.sender)];
  const doubt = createWarning(
    'CONTENT_UNCERTAIN',
    'The message states no code page that fits its text.',
  );
  return {
    content,
    parts: () => attachmentsOf(compound, message),
    metadata: firstFields({ name: [name], creator: [creator] }),
    warnings: message.isGuessed() ? [...warnings, doubt] : warnings,
  };
}
