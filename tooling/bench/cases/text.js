import { textCode } from '@iscc-kit/text';
import { contentIdText } from '@iscc-kit/text/v1';
import { prose, save, SCRIPT_NAMES } from '../inputs.js';
import { race, rate, theTime } from '../measure.js';
import { peer, rowAgainstPeer } from '../peer.js';

export default async function* (folder) {
  for (const script of SCRIPT_NAMES) {
    const bytes = script === 'English' ? 10e6 : 7e6;
    const text = prose(script, bytes);
    const utf8 = Buffer.from(text);
    const { iso, fromBytes, v1, theirs } = await race(
      {
        iso: () => textCode(text, { bits: 256 }).iscc,
        fromBytes: () => textCode(utf8, { bits: 256 }).iscc,
        v1: () => contentIdText(text),
        theirs: peer(
          'text',
          save(folder, 'text', () => text),
        ),
      },
      5,
    );
    yield rowAgainstPeer(`Text-Code, ${bytes / 1e6} MB of ${script}`, bytes, iso, theirs);
    yield rowAgainstPeer('The same from UTF-8, as the peer has it', bytes, fromBytes, theirs);
    yield ['The same in `v1`', rate(bytes, v1), 'our `iso`', theTime(v1, iso)];
  }
}
