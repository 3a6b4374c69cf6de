import { useLayoutEffect, useRef } from 'preact/hooks';

const MARK = 'iscc-view';

/** While a view is open, the browser's Back closes it and stays on the page. */
export function useBack(isOpen: boolean, close: () => void): void {
  const latest = useRef(close);
  latest.current = close;
  useLayoutEffect(() => {
    if (!isOpen) return undefined;
    // A view that was closed in another way has left its entry, which serves again.
    if (history.state !== MARK) history.pushState(MARK, '');
    const onBack = () => history.state !== MARK && latest.current();
    addEventListener('popstate', onBack);
    return () => removeEventListener('popstate', onBack);
  }, [isOpen]);
}
