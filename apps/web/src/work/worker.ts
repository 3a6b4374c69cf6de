import { messageOf } from '@iscc-kit/codec/check';
import type { Order, Report } from './messages.ts';
import { read } from './read.ts';

const report = (message: Report) => postMessage(message);

addEventListener('message', ({ data: order }: MessageEvent<Order>) => {
  let percent = 0;
  read(order, ({ phase, done }) => {
    const now = Math.floor((100 * done) / order.file.size);
    if (phase === 'bytes' && now !== percent) report({ progress: (percent = now) });
  }).then(
    (reading) => report({ reading }),
    (error) => report({ failure: messageOf(error) }),
  );
});
