import { dataCode } from '@iscc-kit/data';
import { dataId } from '@iscc-kit/data/v1';
import { randomBytes, save } from '../inputs.js';
import { race, rate, theTime } from '../measure.js';
import { peer, rowAgainstPeer } from '../peer.js';

export default async function* (folder) {
  const bytes = randomBytes('data', 128 * 2 ** 20);
  const { iso, v1, theirs } = await race(
    {
      iso: () => dataCode(bytes, { bits: 256 }).iscc,
      v1: () => dataId(bytes),
      theirs: peer(
        'data',
        save(folder, 'data', () => bytes),
      ),
    },
    11,
  );
  yield rowAgainstPeer('Data-Code, 128 MiB, one thread', bytes.length, iso, theirs);
  yield ['The same in `v1`', rate(bytes.length, v1), 'our `iso`', theTime(v1, iso)];
}
