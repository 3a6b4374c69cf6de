import { createReadStream } from 'node:fs';
import type { NewItem } from '@iscc-kit/catalog';
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import { counted } from '../matching.ts';
import { STDIN, wideEncodingOf } from '../paths.ts';
import { print, printJson } from '../terminal.ts';
import type { Work } from './open.ts';

async function* linesOf(pieces: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let rest = '';
  for await (const piece of pieces) {
    decoder ??= new TextDecoder(wideEncodingOf(piece) ?? 'utf-8', { fatal: true });
    const [first = '', ...others] = decoder.decode(piece, { stream: true }).split(/\r\n?|\n/);
    const lines = [rest + first, ...others];
    rest = lines.pop() ?? '';
    yield* lines;
  }
  yield rest + (decoder?.decode() ?? '');
}

export const importAll: Work<object> = {
  creates: true,
  async run(catalog, [path = STDIN], { json }) {
    let number = 0;
    async function* items(): AsyncGenerator<NewItem> {
      try {
        for await (const line of linesOf(path === STDIN ? process.stdin : createReadStream(path))) {
          number++;
          if (line.trim() !== '') yield JSON.parse(line) as NewItem;
        }
      } catch (cause) {
        const code = cause instanceof SyntaxError ? 'INVALID_ARGUMENT' : 'FILE_UNREADABLE';
        throw new IsccError(code, `It can't be read as JSON Lines: ${messageOf(cause)}`, { cause });
      }
    }

    // The catalog checks each item as it takes it, so the last line read is the one at fault.
    const imported = await catalog.put(items()).catch((cause: unknown) => {
      if (!(cause instanceof IsccError)) throw cause;
      const place = cause.code.startsWith('INVALID') ? `${path}, line ${number}` : path;
      throw new IsccError(cause.code, `Nothing was imported. ${place}: ${cause.message}`, {
        cause,
      });
    });
    await (json ? printJson({ imported }) : print(`Imported ${counted(imported, 'item')}.`));
  },
};
