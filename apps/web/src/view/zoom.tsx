/** Enlarges the pictures in it together. Each scrolls within its `.lens`, and the others follow. */
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

const MOST = 8;

/** In shares of what a lens can show. */
type Point = readonly [x: number, y: number];

function centreOf(lens: Element): Point {
  return [
    (lens.scrollLeft + lens.clientWidth / 2) / lens.scrollWidth,
    (lens.scrollTop + lens.clientHeight / 2) / lens.scrollHeight,
  ];
}

function lookAt(lens: Element, [x, y]: Point): void {
  lens.scrollTo(
    x * lens.scrollWidth - lens.clientWidth / 2,
    y * lens.scrollHeight - lens.clientHeight / 2,
  );
}

/** The first difference, or else the middle. */
function startIn(lens: Element): Point {
  const whole = lens.getBoundingClientRect();
  const mark = lens.querySelector('rect.changed')?.getBoundingClientRect();
  const { x, y, width, height } = mark?.width ? mark : whole;
  return [(x + width / 2 - whole.x) / whole.width, (y + height / 2 - whole.y) / whole.height];
}

export function Zoom({ children }: { children: ComponentChildren }) {
  const [{ scale, centres }, setView] = useState({ scale: 1, centres: [] as Point[] });
  const box = useRef<HTMLDivElement>(null);
  /** The lens that the visitor is moving. The others' scrolling is only an echo. */
  const leader = useRef<Element | null>(null);
  const lenses = () => [...box.current!.querySelectorAll('.lens')];
  useLayoutEffect(() => {
    for (const [at, lens] of lenses().entries()) if (centres[at]) lookAt(lens, centres[at]);
  }, [centres]);
  function zoomTo(next: number) {
    leader.current = null;
    if (next >= 1 && next <= MOST)
      setView({ scale: next, centres: lenses().map(scale === 1 ? startIn : centreOf) });
  }
  const lead = ({ target }: Event) => (leader.current = (target as Element).closest('.lens'));
  function follow({ target }: Event) {
    if (target !== leader.current) return;
    for (const lens of lenses()) if (lens !== target) lookAt(lens, centreOf(leader.current!));
  }
  return (
    <div
      ref={box}
      class={scale > 1 ? 'zoom zoomed' : 'zoom'}
      style={{ '--zoom': scale }}
      onPointerOver={lead}
      onKeyDown={lead}
      onScrollCapture={follow}
    >
      <div class="zoom-controls">
        <button type="button" aria-disabled={scale === MOST} onClick={() => zoomTo(2 * scale)}>
          Zoom in
        </button>
        <button type="button" aria-disabled={scale === 1} onClick={() => zoomTo(scale / 2)}>
          Zoom out
        </button>
        <span aria-live="polite">{scale}×</span>
      </div>
      {children}
    </div>
  );
}
