import { reasonForVisitors } from '../problems.ts';
import { compare } from './compare.ts';
import { group } from './group.ts';
import type { OnProgress, Order, Report, Step } from './messages.ts';
import { read } from './read.ts';

const report = (message: Report) => postMessage(message);

function run(order: Order, onProgress: OnProgress) {
  if (order.task === 'read') return read(order, onProgress);
  return order.task === 'compare' ? compare(order, onProgress) : group(order, onProgress);
}

addEventListener('message', ({ data: order }: MessageEvent<Order>) => {
  let last: Step = { phase: 'bytes', percent: 0 };
  run(order, (phase, share) => {
    const percent = Math.floor(100 * share);
    // The bytes are hashed beside the decoder, which takes longer.
    const isOvertaken = phase === 'bytes' && last.phase !== 'bytes';
    if (isOvertaken || (phase === last.phase && percent === last.percent)) return;
    report({ step: (last = { phase, percent }) });
  }).then(
    (result) => report({ result }),
    (error) => report({ failure: reasonForVisitors(error) }),
  );
});
