import type { Queue } from '@iscc-kit/catalog-postgres/queue';
import { isUrlLike } from '@iscc-kit/catalog-postgres/url';
import { UsageError } from '../terminal.ts';

export function checkHasQueue(location: string, user: string): void {
  if (isUrlLike(location)) return;
  throw new UsageError(
    `${user} needs --catalog postgres://…, because a SQLite file can't be shared by several machines and so has no queue.`,
  );
}

export async function withQueue(
  url: string,
  create: boolean,
  use: (queue: Queue) => Promise<void>,
): Promise<void> {
  const { openQueue } = await import('@iscc-kit/catalog-postgres/queue');
  const queue = await openQueue(url, { create });
  try {
    await use(queue);
  } finally {
    await queue.close();
  }
}
