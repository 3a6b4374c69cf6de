import { checkOneOf, checkOptions } from '@iscc-kit/codec/check';
import type { Kit } from 'iscc-kit';
import { LOOK_OPTIONS, type LookOptions } from './compare-files.ts';
import type { Look } from './difference.ts';
import { Looker, type Subject } from './looker.ts';

/**
 * A function that looks at pairs among many files, without their codes. It takes its calls in turn, and keeps the last
 * files at hand, so they must not change meanwhile. Asked `same`, it doesn't spell out what differs.
 */
export function createLooker(
  kit: Kit,
  options: LookOptions = {},
): (a: Subject, b: Subject, ask?: 'same' | 'differences') => Promise<Look> {
  checkOptions(options, LOOK_OPTIONS);
  const looker = new Looker(kit, options);
  let last: Promise<unknown> = Promise.resolve();
  return async (a, b, ask = 'differences') => {
    checkOneOf('ask', ask, ['same', 'differences']);
    const look = last.then(() => looker.compare(a, b, ask === 'differences'));
    last = look.catch(() => {});
    return look;
  };
}
