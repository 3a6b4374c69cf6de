import { throwIfAborted } from '@iscc-kit/codec/check';
import {
  noContentCode,
  type TextContent,
  type UnitPlugin,
  type UnitResult,
} from '@iscc-kit/registry';
import { GranularHasher } from './granular.ts';
import { TextHasher } from './iso.ts';

export { textFeatures } from './granular.ts';
export { textCode, TextHasher, type TextCode } from './iso.ts';

async function feed(
  hashers: ({ update(text: string | Uint8Array): unknown } | undefined)[],
  { text }: TextContent,
  signal: AbortSignal,
): Promise<void> {
  for await (const piece of typeof text === 'string' ? [text] : text) {
    throwIfAborted(signal);
    for (const hasher of hashers) hasher?.update(piece);
  }
}

/** All texts without characters have the same code, so it would match unrelated files. */
const noContent = (): UnitResult => ({
  warnings: [noContentCode('The file has no text beside whitespace and punctuation.')],
});

const plugin: UnitPlugin<'text'> = {
  kind: 'unit',
  name: '@iscc-kit/text',
  contract: 1,
  unit: 'text',
  editions: {
    async iso(content, { bits, granular, byteOffsets, signal }) {
      const hasher = new TextHasher({ clean: true });
      const passages = granular ? new GranularHasher() : undefined;
      await feed([hasher, passages], content, signal);
      const { iscc, characters } = hasher.code({ bits });
      if (characters === 0) return { ...noContent(), fields: { characters } };
      return {
        code: iscc,
        fields: { characters, ...(passages && { features: [passages.end({ byteOffsets })] }) },
      };
    },
    async v1(content, { partial, signal }) {
      const { ContentIdTextHasher } = await import('./v1.ts');
      const hasher = new ContentIdTextHasher();
      await feed([hasher], content, signal);
      const { code, characters } = hasher.code({ partial });
      return characters > 0 ? { code } : noContent();
    },
  },
};

export default plugin;
