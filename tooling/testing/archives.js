/** Writes small archives, with no library that reads them. */
import { gzipSync } from 'node:zlib';

export { zipOf } from '../../packages/extractor-office/test/zip/build.js';

/** From `[name, content, type]`. The type is the header's flag, and `0` is a file. */
export function tarOf(members) {
  const blocks = members.flatMap(([name, content, type = '0']) => {
    const [header, body] = [Buffer.alloc(512), Buffer.from(content)];
    header.write(name);
    header.write(body.length.toString(8).padStart(11, '0'), 124);
    header.write(`        ${type}`, 148);
    header.write('ustar\u000000', 257);
    const sum = header.reduce((all, byte) => all + byte, 0);
    header.write(`${sum.toString(8).padStart(6, '0')}\0`, 148);
    return [header, body, Buffer.alloc(-body.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

/** From `[url, HTTP headers, body, WARC headers]`. With `packed`, each record is a member of gzip. */
export function warcOf(responses, { packed = false } = {}) {
  const records = responses.map(([url, headers, body, more = '']) => {
    const http = Buffer.concat([
      Buffer.from(`HTTP/1.1 200 OK\r\n${headers}\r\n\r\n`),
      Buffer.from(body),
    ]);
    const start = `WARC/1.0\r\nWARC-Type: response\r\nWARC-Target-URI: ${url}\r\n${more}Content-Length: ${http.length}\r\n\r\n`;
    return Buffer.concat([Buffer.from(start), http, Buffer.from('\r\n\r\n')]);
  });
  return Buffer.concat(packed ? records.map((record) => gzipSync(record)) : records);
}
