/** Every run of `width` items. A shorter sequence, the empty one too, is its own single window. */
export function* windows<T extends { length: number; slice(start: number, end: number): T }>(
  items: T,
  width: number,
): Generator<T> {
  const last = Math.max(0, items.length - width);
  for (let start = 0; start <= last; start++) yield items.slice(start, start + width);
}

const encoder = new TextEncoder();

/** The UTF-8 of each window of `width` characters. */
export function textWindows(text: string, width: number): Uint8Array[] {
  return Array.from(windows([...text], width), (window) => encoder.encode(window.join('')));
}
