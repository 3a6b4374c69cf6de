import { IsccError } from '@iscc-kit/codec';
import type { TextContent, UnitPlugin, UnitResult } from '@iscc-kit/registry';
import { TextHasher } from './iso.ts';

export { textCode, TextHasher, type TextCode } from './iso.ts';

async function feed(
  hasher: { update(text: string | Uint8Array): unknown },
  { text }: TextContent,
  signal: AbortSignal,
): Promise<void> {
  for await (const piece of typeof text === 'string' ? [text] : text) {
    if (signal.aborted) {
      throw new IsccError('ABORTED', 'Hashing the text was aborted', { cause: signal.reason });
    }
    hasher.update(piece);
  }
}

/** All texts without characters have the same code, so it would match unrelated files. */
function noContent(): UnitResult {
  const message = 'No Content-Code: the file has no text beside whitespace and punctuation';
  return { warnings: [{ code: 'NO_CONTENT', message }] };
}

const plugin: UnitPlugin<'text'> = {
  kind: 'unit',
  name: '@iscc-kit/text',
  contract: 1,
  unit: 'text',
  editions: {
    async iso(content, { bits, signal }) {
      const hasher = new TextHasher({ clean: true });
      await feed(hasher, content, signal);
      const { iscc, characters } = hasher.code({ bits });
      return { ...(characters > 0 ? { code: iscc } : noContent()), fields: { characters } };
    },
    async v1(content, { partial, signal }) {
      const { ContentIdTextHasher } = await import('./v1.ts');
      const hasher = new ContentIdTextHasher();
      await feed(hasher, content, signal);
      const { code, characters } = hasher.code({ partial });
      return characters > 0 ? { code } : noContent();
    },
  },
};

export default plugin;
