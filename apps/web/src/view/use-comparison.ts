import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Item, PageState } from '../page-state.ts';
import { useBack } from './use-back.ts';

/** Opens and closes the comparison. Close, Back and Escape return to where the visitor came from, or else call `onLost`. */
export function useComparison(page: PageState, onLost: () => void) {
  const from = useRef<{ element: HTMLElement; top: number } | null>(null);
  const [closings, setClosings] = useState(0);
  const isOpen = page.pair !== undefined;
  function open(pair: readonly [Item, Item]) {
    const element = document.activeElement as HTMLElement;
    from.current = { element, top: element.getBoundingClientRect().top };
    page.setPair(pair);
  }
  function close() {
    page.setPair(undefined);
    setClosings((count) => count + 1);
  }
  useBack(isOpen, close);
  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent) => key === 'Escape' && page.pair && close();
    // The browser would put back a place that was measured with other content above it.
    history.scrollRestoration = 'manual';
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
  useLayoutEffect(() => {
    if (closings === 0) return;
    const place = from.current;
    from.current = null;
    if (!place?.element.isConnected) return onLost();
    const { element, top } = place;
    scrollBy({ top: element.getBoundingClientRect().top - top, behavior: 'instant' });
    element.focus({ preventScroll: true });
  }, [closings]);
  return { open, close };
}
