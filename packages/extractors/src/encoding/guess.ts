/** jschardet names the encoding of bytes that state none. It takes 100 ms to load, so it loads on first use. */
import { findEncoding } from '@iscc-kit/extractor-common/internal/encoding/names';

/** In jschardet's spelling. It knows more, which are rare or which we can't decode. */
const CANDIDATES =
  `utf-8 utf-16-le utf-16-be utf-32-le utf-32-be iso2022_jp_2 cp932 euc_jis_2004 cp949
  gb18030 big5hkscs cp874 cp1250 cp1251 cp1252 cp1253 cp1254 cp1255 cp1256 cp1257 cp1258 iso8859-2
  iso8859-5 iso8859-6 iso8859-7 koi8-r koi8-u cp850 cp866 mac-roman`.split(/\s+/);

/** The encoding's standard name, or undefined for binary data. */
export async function guessEncoding(sample: Uint8Array): Promise<string | undefined> {
  const { detect } = await import('jschardet');
  const { encoding } = detect(sample, { detectEncodings: CANDIDATES });
  return encoding === null ? undefined : findEncoding(encoding);
}
