import { unpackRtf } from '../dist/legacy/compressed-rtf.js';
import { Bytes } from '../dist/legacy/bytes.js';
import { compoundOf, extract, join, u32, wide, wordsOf } from './legacy-files.js';

/** The first example of [MS-OXRTFCP]. */
const PACKED = Buffer.from(
  '2d0000002b0000004c5a4675f1c5c7a703000a007263706731323542320af32068656c090020627705b06c647d0a800fa0',
  'hex',
);

const messageOf = (streams, codePage) =>
  compoundOf({
    '__properties_version1.0': join(
      Buffer.alloc(32),
      codePage ? u32(0x3ffd_0003, 0, codePage, 0) : [],
    ),
    ...Object.fromEntries(
      Object.entries(streams).map(([tag, bytes]) => [`__substg1.0_${tag}`, bytes]),
    ),
  });

test('compressed RTF unpacks as in its specification', () => {
  expect(Buffer.from(unpackRtf(new Bytes(PACKED))).toString()).toBe(
    '{\\rtf1\\ansi\\ansicpg1252\\pard hello world}\r\n',
  );
});

test.each([
  ['plain', { '1000001F': wide('hello world') }],
  ['RTF', { '1000001F': wide('hello <http://a> world'), 10090102: PACKED }],
  [
    'HTML',
    {
      '1000001F': wide('hello <http://a> world'),
      10130102: Buffer.from('<p>hello <a href=a>world'),
    },
  ],
])('an Outlook message gives its %s body, its subject and its sender', async (_, body) => {
  const result = await extract(
    messageOf({ ...body, '0037001F': wide('Tides'), '0C1A001F': wide('Ann') }),
  );
  expect([wordsOf(result), result.metadata, result.warnings]).toEqual([
    'hello world',
    { name: 'Tides', creator: 'Ann' },
    [],
  ]);
});

test('narrow strings go by the stated code page, and without one give a warning', async () => {
  const body = { '1000001E': Buffer.from('c3e0e2e0edfc', 'hex') };
  expect(await extract(messageOf(body, 1251))).toMatchObject({
    content: { text: 'Гавань' },
    warnings: [],
  });
  expect((await extract(messageOf(body))).warnings).toMatchObject([{ code: 'CONTENT_UNCERTAIN' }]);
});

test("an Outlook message's attachments are its parts", async () => {
  const { parts } = await extract(
    compoundOf({
      '__properties_version1.0': Buffer.alloc(32),
      '__substg1.0_1000001F': wide('hello'),
      '__attach_version1.0_#00000001': { '__substg1.0_3704001F': wide('LINK') },
      '__attach_version1.0_#00000000': {
        '__substg1.0_3707001F': wide('Küste.txt'),
        '__substg1.0_37010102': Buffer.from('sand'),
      },
    }),
  );
  const found = [];
  for await (const { name, bytes } of parts())
    found.push([
      name,
      await bytes().then(
        (one) => Buffer.from(one).toString(),
        ({ code }) => code,
      ),
    ]);
  expect(found).toEqual([
    ['Küste.txt', 'sand'],
    ['LINK', 'UNSUPPORTED'],
  ]);
});
