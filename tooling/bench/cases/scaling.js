/** Time and peak memory of the command, at one size and at ten times that. */
import { rmSync } from 'node:fs';
import { prose, randomBytes, save } from '../inputs.js';
import { BIN, inSeconds, median, output, race, theTime } from '../measure.js';

const PRINT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

async function measure(command, path) {
  const peaks = [];
  const run = () => {
    const lines = output(process.execPath, ['--import', PRINT_PEAK, BIN, command, path]).split(
      '\n',
    );
    peaks.push(Number(lines.pop()) * 1024);
    return lines;
  };
  const { ours } = await race({ ours: run }, 3);
  rmSync(path);
  return { ...ours, text: `${inSeconds(ours)}, ${Math.round(median(peaks) / 1e6)} MB` };
}

export default async function* (folder) {
  const english = prose('English', 5e6);
  const inputs = [
    ['sum', 'random data', 50e6, (index) => randomBytes(`scaling ${index}`, 50e6), 4],
    ['sum', 'zeros', 50e6, () => Buffer.alloc(50e6), 4],
    ['sum', 'periodic data', 50e6, () => Buffer.alloc(50e6, randomBytes('period', 1000)), 4],
    ['gen', 'English', 5e6, () => english, 4],
    ['gen', 'text with no spaces', 5e6, () => english.replace(/\s/g, 'e'), 4],
  ];
  for (const [command, name, size, pieceAt, count] of inputs) {
    const small = await measure(command, save(folder, 'input.txt', pieceAt, count));
    const large = await measure(command, save(folder, 'input.txt', pieceAt, 10 * count));
    const work = `\`iscc ${command}\`, ${(10 * count * size) / 1e6} MB of ${name}`;
    yield [work, large.text, `a tenth of it: ${small.text}`, theTime(large, small)];
  }
}
