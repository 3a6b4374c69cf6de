/** `iscc dupes` on one text under 10,000 numbers, as bills are. */
import assert from 'node:assert/strict';
import { smallText, smallTexts } from '../inputs.js';
import { BIN, inSeconds, race, theTime, withCpuTime } from '../measure.js';

export default async function* (scratch) {
  const terms = smallText('terms');
  const dupes = (folder) => () => withCpuTime([BIN, 'dupes', '--no-cache', folder]);
  const { near, distinct } = await race(
    {
      near: dupes(smallTexts(scratch, (at) => `Bill ${at}. ${terms}`)),
      distinct: dupes(smallTexts(scratch)),
    },
    1,
  );
  assert.match(near.result, /^1 group among 10,?000 files/m);
  assert.match(distinct.result, /^0 groups among 10,?000 files/m);
  yield [
    '`iscc dupes`, 10,000 near-equal texts, CPU time',
    inSeconds(near),
    `As many distinct ones: ${inSeconds(distinct)}`,
    theTime(near, distinct),
  ];
}
