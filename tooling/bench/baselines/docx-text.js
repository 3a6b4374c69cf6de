/** Prints the text of a DOCX as a line of JSON, with fflate, saxes and nothing else. */
import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';

const MAIN = 'word/document.xml';
const parts = unzipSync(readFileSync(process.argv[2]), { filter: ({ name }) => name === MAIN });

let text = '';
let isText = false;
const parser = new SaxesParser();
parser.on('opentag', ({ name }) => (isText = name === 'w:t'));
parser.on('text', (piece) => (text += isText ? piece : ''));
parser.on('closetag', ({ name }) => {
  isText = false;
  if (name === 'w:p') text += '\n';
});
parser.write(new TextDecoder().decode(parts[MAIN])).close();
console.log(JSON.stringify(text));
