const CODES = /&(?:"[^"]*"|\d+|K(?:[\da-f]{6}|\d\d[+-]\d{3})|[^])/gi;

/** The words of a sheet's header or footer, without its fields and formatting. */
export function marginText(coded: string): string {
  const plain = coded.replace(CODES, (code) => {
    if (code === '&&') return '&';
    return /^&[LCR]$/.test(code) ? '\n' : '';
  });
  return `${plain}\n`;
}
