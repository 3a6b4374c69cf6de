/** Database URLs as text. This loads no driver, so a program can use it on every start. */

const SCHEME = /^[^:@]*:\/\//;
const PORT = /^\d+(?:[/?]|$)/;
const SETTINGS = /\?|password\s*=/i;

/**
 * Whether a catalog's location was meant as a database's address, however mistyped, and so is no
 * file name. One that starts like `/`, `./` or `C:\` always is a file name.
 */
export function isUrlLike(location: string): boolean {
  if (/^(?:\.{0,2}|[a-z]:)[/\\]/i.test(location)) return false;
  return /^\s*postgres(?:ql)?:|:\/|:.*@|password\s*=/is.test(location);
}

/**
 * A URL that is fit to print. It doesn't parse, since a malformed URL has a password too: it hides
 * all from the user's colon to the last `@`, and the whole query.
 */
export function withoutPassword(url: string): string {
  const settings = SETTINGS.exec(url);
  const end = settings ? settings.index + settings[0].length : url.length;
  const shown = (from: number) => url.slice(from, end) + (settings ? '***' : '');

  const [scheme = ''] = SCHEME.exec(url) ?? [];
  const colon = url.indexOf(':', scheme.length);
  if (colon === -1 || colon >= end) return shown(0);

  const start = `${url.slice(0, colon)}:***`;
  const at = url.lastIndexOf('@');
  if (at > colon) return at < end ? start + shown(at) : start;
  const isHost = PORT.test(url.slice(colon + 1)) || url.lastIndexOf('[', colon) !== -1;
  return isHost ? shown(0) : start;
}
