import { IsccError } from '@iscc-kit/codec';
import { signRecord } from '@iscc-kit/declare';
import { loadKey } from '@iscc-kit/declare/node';
import { fail, printJson } from '../terminal.ts';
import { documentsIn } from './documents.ts';

export async function signAll(
  file: string | undefined,
  { keyFile }: { keyFile?: string },
): Promise<void> {
  const key = await loadKey(keyFile);
  for await (const { document, error, place } of documentsIn(file)) {
    try {
      if (error) throw error;
      await printJson(signRecord(document!, key));
    } catch (thrown) {
      if (!(thrown instanceof IsccError)) throw thrown;
      fail(IsccError.from(thrown, { subject: place }));
    }
  }
}
