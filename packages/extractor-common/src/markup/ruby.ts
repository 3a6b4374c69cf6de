/** A reading (`rt`, `rtc`) and its brackets (`rp`) are no text. Their end tags may be left out. */
export function createRuby() {
  /** For each open `ruby`, the element that its reading is in, or `''` in its base text. */
  const rubies: string[] = [];
  let readings = 0;

  function enter(part: string): void {
    readings += Number(part !== '') - Number(rubies.pop() !== '');
    rubies.push(part);
  }

  function open(name: string): void {
    if (name === 'ruby') rubies.push('');
    else if (rubies.length === 0) return;
    else if (name === 'rb') enter('');
    else if (name === 'rtc') enter(name);
    else if ((name === 'rt' || name === 'rp') && rubies.at(-1) !== 'rtc') enter(name);
  }

  function close(name: string): void {
    if (name === rubies.at(-1)) enter('');
    else if (name === 'ruby' && rubies.pop()) readings--;
  }

  /** No ruby reaches past its block, so one that was left open hides no more than that. */
  function closeAll(): void {
    rubies.length = 0;
    readings = 0;
  }

  return { open, close, closeAll, isInReading: () => readings > 0 };
}
