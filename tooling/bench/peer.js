/** Another implementation to compare with. docs/performance.md says what its program must print. */
import assert from 'node:assert/strict';
import { asFast, output, rate, SelfTimed } from './measure.js';

export const PEER = process.env.ISCC_PEER;

export function peer(work, path) {
  if (!PEER) return undefined;
  return () => {
    const [code, seconds] = output(PEER, [work, path]).split(' ');
    return seconds ? new SelfTimed(code, Number(seconds)) : code;
  };
}

export function rowAgainstPeer(work, bytes, ours, theirs) {
  if (!theirs) return [work, rate(bytes, ours), 'no peer', ''];
  assert.equal(ours.result, theirs.result, `${work}: the peer gives another code`);
  return [work, rate(bytes, ours), `peer: ${rate(bytes, theirs)}`, asFast(ours, theirs)];
}
