import { prose, save } from '../inputs.js';
import { iscc, milliseconds, output, race, theTime } from '../measure.js';

export default async function* (folder) {
  const path = save(folder, 'small.txt', () => prose('English', 2000));
  const { ours, node } = await race(
    { ours: () => iscc(path), node: () => output(process.execPath, ['-e', '0']) },
    31,
  );
  yield [
    '`iscc small.txt`',
    milliseconds(ours),
    `\`node -e 0\`: ${milliseconds(node)}`,
    theTime(ours, node),
  ];
}
