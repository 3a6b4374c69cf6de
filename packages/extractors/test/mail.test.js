import { isccError, seededBytes } from '@iscc-kit/testing';
import { detect, fileOf, read, WIDE } from './read.js';

/** Messages are written as one character for each byte. */
const bytesOf = (message) => Buffer.from(message.replace(/\r?\n/g, '\r\n'), 'latin1');
const base64 = (input) => Buffer.from(input).toString('base64').replace(/.{76}/g, '$&\n');
const part = (type, body, ...headers) => [`Content-Type: ${type}`, ...headers, '', body].join('\n');
const packed = (type, content, ...headers) =>
  part(type, base64(content), 'Content-Transfer-Encoding: base64', ...headers);
const multipart = (kind, ...parts) => {
  const boundary = kind.split(';')[0];
  const body = parts.map((one) => `--${boundary}\n${one}\n`).join('');
  return part(`multipart/${kind}; boundary=${boundary}`, `Preamble\n${body}--${boundary}--\n`);
};
const mail = (body, subject = 'Tides') =>
  `From: Harbour <a@example.org>\nTo: b@example.org\nSubject: ${subject}\nMIME-Version: 1.0\n${body}`;
const archive = (...parts) =>
  `From: <Saved>\nSubject: Saved\nMIME-Version: 1.0\n${multipart('related', ...parts)}`;
const mailbox = (...messages) =>
  messages.map((one) => `From a@example.org Mon Jan  1 10:00:00 2024\n${one}\n\n`).join('');
const readMail = (message, options) => read(bytesOf(message), '', options);

const plain = (text, ...headers) => part('text/plain', text, ...headers);
const page = (text) => part('text/html', `<html><body><p>${text}</p></body></html>`);
const PICTURE = packed('image/png', seededBytes('picture', 600));
const QUOTED = 'Content-Transfer-Encoding: quoted-printable';
/** "Привет, как дела" in KOI8-R. */
const KOI8 = Buffer.from('f0d2c9d7c5d42c20cbc1cb20c4c5ccc1', 'hex').toString('latin1');

test.each([
  ['base64', packed('text/plain; charset=utf-8', 'Café'), 'Café'],
  ['quoted-printable', part('text/plain; charset=windows-1252', '=80 C=\n=9Cur', QUOTED), '€ Cœur'],
  ['8 bits', part('text/plain; charset="KOI8-R"', KOI8), 'Привет, как дела'],
  ['UTF-7', part('text/plain; charset=utf-7', '1 +- Caf+AOk-'), '1 + Café'],
  ['UTF-16', packed('text/html; charset=unicode', WIDE['utf-16le']('\ufeff<p>Café')), 'Café'],
  ['a charset in the page', part('text/html', `<meta charset=koi8-r>${KOI8}`), 'Привет, как дела'],
  ['a charset in both', part('text/html; charset=latin1', '<meta charset=koi8-r>Café'), 'Café'],
  ['two forms', multipart('alternative', plain('Sea <http://no>'), page('Sea')), 'Sea'],
  ['an empty page', multipart('alternative', plain('Sea'), page('<img>')), 'Sea'],
  [
    'a page with pictures',
    multipart(
      'mixed',
      multipart('alternative', plain('No'), multipart('related', page('Sea'), PICTURE)),
      PICTURE,
    ),
    'Sea',
  ],
  ['text around a picture', multipart('mixed', plain('Sea'), PICTURE, page('sky')), 'Sea sky'],
  [
    'attached texts',
    multipart(
      'mixed',
      plain('Sea'),
      plain('No', 'Content-Disposition: attachment'),
      plain('No', 'Content-Disposition: inline; filename=a.txt'),
    ),
    'Sea',
  ],
  [
    'a forwarded mail',
    multipart('mixed', plain('Sea'), part('message/rfc822', mail(page('sky')))),
    'Sea sky',
  ],
  [
    'a returned mail',
    multipart('report', plain('Sea'), part('message/rfc822', mail(page('No')))),
    'Sea',
  ],
  [
    'a binary part',
    multipart('mixed', plain('Sea'), part('image/png', '\0\x01\xff'.repeat(99))),
    'Sea',
  ],
  ['a uuencoded file', plain('Sea\nbegin 644 a.txt\n#0V%T\n`\nend\nsky'), 'Sea sky'],
  [
    'a PGP signature',
    plain(
      '-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\nSea\n-----BEGIN PGP SIGNATURE-----\n\niQEz\n-----END PGP SIGNATURE-----',
    ),
    'Sea',
  ],
  ['no text', PICTURE, ''],
])('mail with %s', async (_, body, words) => {
  expect(await readMail(mail(body))).toMatchObject({
    mediaType: 'message/rfc822',
    words,
    metadata: { name: 'Tides', creator: 'Harbour' },
    warnings: [],
  });
});

test('a body that states no charset is guessed, unless the option names it', async () => {
  const message = mail(part('text/plain; charset=us-ascii', KOI8));
  const words = 'Привет, как дела';
  expect(await readMail(message)).toMatchObject({
    words,
    warnings: [{ code: 'ENCODING_GUESSED' }],
  });
  expect(await readMail(message, { encoding: 'koi8-r' })).toMatchObject({ words, warnings: [] });
});

test.each([
  ['=?utf-8?B?Q2Fmw6k=?=\n =?windows-1252?Q?_=80?=', 'Café €'],
  [KOI8, 'Привет, как дела'],
])('the subject %j', async (subject, name) => {
  const { metadata } = await readMail(mail(part('text/plain; charset=koi8-r', KOI8), subject));
  expect(metadata.name).toBe(name);
});

test.each([
  ['a byte order mark', (text) => `\ufeff${text}`],
  ['UTF-16', (text) => WIDE['utf-16le'](`\ufeff${text}`)],
  ['CR alone', (text) => text.replaceAll('\n', '\r')],
  ['blank lines above it', (text) => `\n\n${text}`],
  ["Apple Mail's frame", (text) => `${text.length}  \n${text}<?xml version="1.0"?><plist/>`],
])('mail is read with %s', async (_, save) => {
  expect(await read(save(mail(packed('text/plain', 'Sea'))), '', { pieceSize: 2 })).toMatchObject({
    words: 'Sea',
    metadata: { name: 'Tides' },
  });
});

test.each([
  ['text/plain', 'From: a@example.org\nTo: All\nSubject: A memo\n\nText', 'txt'],
  ['message/rfc822', 'From: a@example.org\nTo: All\nSubject: A memo\n\nText', ''],
  ['text/plain', 'Received: 5 boxes\nFrom: The mill\n', ''],
  ['message/rfc822', 'Received: by example.org\nFrom: a@example.org\n\nText', 'txt'],
  [
    'text/plain',
    'From 0a1b Mon Sep 17 00:00:00 2001\nFrom: a@example.org\nDate: Now\nSubject: A\n\n',
    'patch',
  ],
  ['text/plain', 'From here on\nNote: none\n', ''],
  ['multipart/related', archive(page('Sea')), 'doc'],
  ['message/rfc822', mail(multipart('related', page('Sea'))), ''],
])('%s: case %#', async (type, content, extension) => {
  expect(await detect(fileOf(content, extension))).toBe(type);
});

describe('MHTML', () => {
  test('is its page, with that title', async () => {
    const root = part('text/html', '<title>Tides</title>Sea');
    const { metadata, ...rest } = await readMail(
      archive(root, page('An advert'), part('text/css', 'p {}'), PICTURE),
    );
    expect(rest).toMatchObject({ mediaType: 'multipart/related', words: 'Sea', warnings: [] });
    expect(metadata).toEqual({ name: 'Tides' });
  });

  test('may name the part to start with', async () => {
    const parts = [page('No'), part('text/html', 'Sea', 'Content-ID: <root>')];
    expect((await readMail(mail(multipart('related; start="<root>"', ...parts)))).words).toBe(
      'Sea',
    );
  });

  test('of frames is those frames', async () => {
    const root = part(
      'text/html',
      '<frameset><noframes>This page uses frames</noframes></frameset>',
    );
    expect(await readMail(archive(root, page('Sea'), page('sky')))).toMatchObject({
      words: 'Sea sky',
      metadata: { name: 'Saved' },
    });
  });
});

describe('a mailbox', () => {
  const SECRET = mail(multipart('encrypted', PICTURE));

  test.each([3, 4096])('is the text of its messages, in pieces of %i bytes', async (pieceSize) => {
    const first = mail(plain('>From the sea\n\nFrom 9:00\nPS: none'));
    expect(
      await readMail(mailbox(first, mail(packed('text/plain', 'sky'))), { pieceSize }),
    ).toMatchObject({
      mediaType: 'application/mbox',
      words: 'From the sea From 9:00 PS: none sky',
      metadata: undefined,
    });
  });

  test('may lose a tenth of its messages, and no more', async () => {
    const good = Array(9).fill(mail(plain('Sea')));
    expect((await readMail(mailbox(...good, SECRET))).warnings).toEqual([
      { code: 'CONTENT_UNCERTAIN', message: expect.stringMatching(/1 of the 10 .* number 10/) },
    ]);
    await expect(readMail(mailbox(good[0], SECRET))).rejects.toEqual(
      isccError('FILE_ENCRYPTED', /1 of the 2/),
    );
  });
});

describe('mail that is cut off', () => {
  const upTo = (end, ...parts) => {
    const whole = mail(multipart('mixed', ...parts));
    return readMail(whole.slice(0, whole.indexOf(end)));
  };

  test('within an attachment or after its page has lost no text', async () => {
    expect(await upTo('base64', plain('Sea'), PICTURE)).toMatchObject({
      words: 'Sea',
      warnings: [],
    });
    expect(await upTo('--mixed--', page('Sea'))).toMatchObject({ words: 'Sea', warnings: [] });
  });

  test('after a line may have', async () => {
    expect((await upTo('--mixed--', plain('Sea'))).warnings).toMatchObject([
      { code: 'CONTENT_UNCERTAIN' },
    ]);
  });

  test.each([
    ['sky', plain('Sea and sky')],
    ['sky', page('Sea\nsky')],
    ['--mixed', plain('Sea')],
  ])('before %s is refused (case %#)', async (end, body) => {
    await expect(upTo(end, body)).rejects.toEqual(isccError('FILE_DAMAGED'));
  });
});

const forwarded = (times) =>
  mail(times ? part('message/rfc822', forwarded(times - 1)) : plain('Sea'));

test.each([
  [
    'FILE_ENCRYPTED',
    /decrypted/,
    mail(packed('application/pkcs7-mime; smime-type=enveloped-data', 'a')),
  ],
  ['FILE_ENCRYPTED', /decrypted/, mail(plain('-----BEGIN PGP MESSAGE-----\n\nhQEM'))],
  ['UNSUPPORTED', /S\/MIME/, mail(packed('application/pkcs7-mime; smime-type=signed-data', 'a'))],
  ['INVALID_ENCODING', /body: .*offset 9/, mail(plain('\xef\xbb\xbfCaf\xc3\xa9 \x92'))],
  ['UNSUPPORTED', /iso-2022-kr/, mail(part('text/plain; charset=iso-2022-kr', 'a'))],
  ['UNSUPPORTED', /forwarded/, forwarded(11)],
  [
    'LIMIT_EXCEEDED',
    /archiveEntries/,
    mail(multipart('mixed', PICTURE, PICTURE)),
    { archiveEntries: 2 },
  ],
  ['LIMIT_EXCEEDED', /loadedBytes/, mail(PICTURE), { loadedBytes: 1000 }],
])('%s: %s', async (code, message, content, limits = {}) => {
  await expect(readMail(content, { limits })).rejects.toEqual(isccError(code, message));
});
