import { IsccError } from '@iscc-kit/codec';
import type { Input } from './messages.ts';

/** A browser refuses a file that has changed since it was chosen, and its own error blames permissions. */
export async function checkUnchanged(...inputs: readonly Input[]): Promise<void> {
  for (const { file, path } of inputs) {
    try {
      await file.slice(0, 1).arrayBuffer();
    } catch (cause) {
      const reason = `${path} was changed, moved or deleted after you added it. Remove it here, and add it again.`;
      throw new IsccError('FILE_CHANGED', reason, { cause });
    }
  }
}
