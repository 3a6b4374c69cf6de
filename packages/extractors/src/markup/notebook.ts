/** The words of a Jupyter notebook: its prose, its code and what that printed. Pictures are no text. */
import { IsccError } from '@iscc-kit/codec';
import { isObject, messageOf } from '@iscc-kit/codec/check';
import { firstFields } from '@iscc-kit/extractor-common/field';
import type { Extraction, ExtractOptions } from '@iscc-kit/registry';
import { markupExtras } from './extras.ts';
import { renderedText } from './markdown.ts';

type Fields = Record<string, unknown>;

const objectsIn = (list: unknown): Fields[] => (Array.isArray(list) ? list.filter(isObject) : []);

/** A text is a string, or a list of its lines. */
const textOf = (value: unknown) =>
  [value]
    .flat()
    .filter((line) => typeof line === 'string')
    .join('');

// oxlint-disable-next-line no-control-regex -- a terminal's colours start with an escape
const COLOURS = /\x1b\[[\d;]*[a-z]/gi;

/** The plain form of a picture is only its description, such as `<Figure size 640x480>`. Format 3 has no `data`. */
function printedBy(output: Fields): string {
  const forms = isObject(output.data) ? output.data : output;
  if (Object.keys(forms).some((type) => /^(?:image\/|png$|jpeg$|svg$)/.test(type))) return '';
  return textOf(forms['text/plain'] ?? forms.text ?? forms.evalue).replace(COLOURS, '');
}

function parse(source: string): Fields {
  try {
    const notebook: unknown = JSON.parse(source);
    if (isObject(notebook) && Array.isArray(notebook.cells ?? notebook.worksheets)) return notebook;
    throw new Error('It has no cells');
  } catch (cause) {
    const reason = `The notebook is damaged or cut off. ${messageOf(cause)}.`;
    throw new IsccError('FILE_DAMAGED', reason, { cause });
  }
}

export async function readNotebook(source: string, options: ExtractOptions): Promise<Extraction> {
  const notebook = parse(source);
  const sheets = [notebook, ...objectsIn(notebook.worksheets)];
  const texts: string[] = [];
  for (const cell of sheets.flatMap(({ cells }) => objectsIn(cells))) {
    const written = textOf(cell.source ?? cell.input);
    texts.push(cell.cell_type === 'markdown' ? await renderedText(written, options) : written);
    texts.push(...objectsIn(cell.outputs).map(printedBy));
  }
  const { title } = isObject(notebook.metadata) ? notebook.metadata : {};
  return {
    content: { mode: 'text', text: texts.join('\n') },
    metadata: firstFields({ name: [textOf(title)] }),
    extras: () => markupExtras([source], 'html', []),
  };
}
