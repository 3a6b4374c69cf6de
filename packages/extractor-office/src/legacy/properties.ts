/** The property sets of [MS-OLEPS], which hold the title and custom properties. */
import { IsccError } from '@iscc-kit/codec';
import { firstFields } from '@iscc-kit/extractor-common/field';
import type { Extraction, Warning } from '@iscc-kit/registry';
import { type Bytes, damaged } from './bytes.ts';
import { decodeCodePage, UTF16, WESTERN } from '../code-pages.ts';
import type { CompoundFile } from './compound.ts';

const SUMMARY = '\u0005summaryinformation';
const DOCUMENT_SUMMARY = '\u0005documentsummaryinformation';
const ID = { dictionary: 0, codePage: 1, title: 2, author: 4, keywords: 5 };
const VT_LPSTR = 0x1e;
const VT_LPWSTR = 0x1f;

class PropertySet {
  readonly #bytes: Bytes;
  readonly #offsets = new Map<number, number>();
  readonly #codePage: number;

  constructor(stream: Bytes, index: number) {
    const bytes = (this.#bytes = stream.slice(stream.u32(44 + 20 * index)));
    for (let row = 1; row <= bytes.u32(4); row++) {
      this.#offsets.set(bytes.u32(row * 8), bytes.u32(row * 8 + 4));
    }
    const at = this.#offsets.get(ID.codePage);
    this.#codePage = (at !== undefined && bytes.u16(at + 4)) || WESTERN;
  }

  #string(at: number, length: number, codePage: number) {
    return decodeCodePage(this.#bytes.slice(at, length).data, codePage).split('\0', 1)[0];
  }

  text(id: number): string | undefined {
    const at = this.#offsets.get(id);
    if (at === undefined) return undefined;
    const type = this.#bytes.u16(at);
    if (type === VT_LPSTR) return this.#string(at + 8, this.#bytes.u32(at + 4), this.#codePage);
    if (type === VT_LPWSTR) return this.#string(at + 8, this.#bytes.u32(at + 4) * 2, UTF16);
    return undefined;
  }

  named(name: string): string | undefined {
    let at = this.#offsets.get(ID.dictionary);
    if (at === undefined) return undefined;
    const wide = this.#codePage === UTF16;
    let left = this.#bytes.u32(at);
    for (at += 4; left > 0; left--) {
      const length = this.#bytes.u32(at + 4) * (wide ? 2 : 1);
      const found = this.#string(at + 8, length, this.#codePage);
      if (found === name) return this.text(this.#bytes.u32(at));
      at += 8 + length + (wide ? length % 4 : 0);
    }
    return undefined;
  }
}

/** A property that can't be read costs only itself, and gives a warning. */
export async function readProperties(compound: CompoundFile): Promise<Extraction> {
  const warnings: Warning[] = [];
  async function read(name: string, index: number, get: (set: PropertySet) => string | undefined) {
    try {
      if (!compound.has(name)) return undefined;
      const stream = await compound.read(name);
      const value = stream.u32(24) > index ? get(new PropertySet(stream, index)) : undefined;
      if (value?.includes('\ufffd')) throw damaged('a property is not valid in its code page');
      return value;
    } catch (error) {
      if (!(error instanceof IsccError)) throw error;
      const message = 'Some document properties are unreadable and were skipped.';
      warnings[0] = { code: 'METADATA_SKIPPED', message };
      return undefined;
    }
  }
  const summary = (id: number) => read(SUMMARY, 0, (set) => set.text(id));
  const custom = (name: string) => read(DOCUMENT_SUMMARY, 1, (set) => set.named(name));

  const metadata = firstFields({
    name: [await custom('iscc_name'), await summary(ID.title)],
    // The Comments property is no description in iscc-sdk.
    description: [await custom('iscc_description')],
    meta: [await custom('iscc_meta')],
    creator: [await summary(ID.author)],
    license: [await custom('iscc_license')],
    acquire: [await custom('iscc_acquire')],
    credit: [await custom('iscc_credit')],
    rights: [await custom('iscc_rights')],
    keywords: [await summary(ID.keywords)],
  });
  return { metadata, warnings };
}
