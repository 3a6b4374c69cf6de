import { reasonForVisitors } from '../problems.ts';
import { compare } from './compare.ts';
import { group } from './group.ts';
import type { OnProgress, Order, Report, Step } from './messages.ts';
import { read } from './read.ts';
import { parts } from './parts.ts';
import { checkUnchanged } from './unchanged.ts';

const report = (message: Report) => postMessage(message);

async function run(order: Order, onProgress: OnProgress) {
  if (order.task === 'group') return group(order, onProgress);
  await checkUnchanged(...(order.task === 'compare' ? [order.a, order.b] : [order.input]));
  if (order.task === 'compare') return compare(order, onProgress);
  return order.task === 'read' ? read(order, onProgress) : parts(order, onProgress);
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
