/** Gives the rows of a block their Text-Codes, as a task for a pool of `@iscc-kit/batch`. */
import type { Task } from '@iscc-kit/batch';
import { printsOf } from '@iscc-kit/catalog/internal/prints';
import { IsccError, type ErrorFields } from '@iscc-kit/codec';
import { isBlank, linesIn, textOfRow } from '@iscc-kit/extractor-common/internal/rows';
import { textCode } from '@iscc-kit/text';
import { readSource } from 'iscc-kit';

/** Two shorter texts can match by a common phrase. Spaces and punctuation don't count. */
const FEWEST_CHARACTERS = 64;

/** The words of a row's Text-Code, or why it has none. */
export type Coding = readonly number[] | 'blank' | 'no text' | 'too short' | { error: ErrorFields };

function codingOf(line: Uint8Array, textField: string | undefined): Coding {
  if (isBlank(line)) return 'blank';
  try {
    const text = textOfRow(line, textField);
    if (!text) return 'no text';
    const { iscc, characters } = textCode(text, { bits: 256, clean: true });
    return characters < FEWEST_CHARACTERS ? 'too short' : printsOf({ units: [iscc] })[0]!.words;
  } catch (error) {
    if (!(error instanceof IsccError)) throw error;
    return { error: error.toJSON() };
  }
}

const rowsTask: Task<{ textField?: string; signal?: AbortSignal }, Coding[]> = {
  name: 'rows',
  // A CommonJS bundle has no `import.meta`, and gives this task to `serve` itself.
  module: import.meta.url,
  async run(_, source, { textField }) {
    const pieces = [];
    for await (const piece of readSource(source)) pieces.push(Buffer.from(piece));
    return Array.from(linesIn(Buffer.concat(pieces)), (line) => codingOf(line, textField));
  },
};

export default rowsTask;
