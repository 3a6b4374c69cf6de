import type { ComponentChild } from 'preact';
import { useState } from 'preact/hooks';

/** The first of a list that may be long, and the button that shows more. */
export function usePaged<T>(
  all: readonly T[],
  size: number,
  what: string,
): [shown: T[], more: ComponentChild] {
  const [count, setCount] = useState(size);
  const more = all.length > count && (
    <button type="button" class="more" onClick={() => setCount(3 * count)}>
      Show more {what} ({all.length - count} left)
    </button>
  );
  return [all.slice(0, count), more];
}
