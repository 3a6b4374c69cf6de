import { compareFiles } from '@iscc-kit/look';
import { checkProperty, piecesOf, seededBytes } from '@iscc-kit/testing';
import fc from 'fast-check';
import { createIscc, findPlugins } from 'iscc-kit';
import { blocksOf } from '../dist/text/blocks.js';
import { compareTexts } from '../dist/text/compare.js';
import { shownText } from '../dist/text/shown.js';
import { areSameTexts } from '../dist/text/equal.js';
import { bareOf, createSqueezer } from '../dist/text/layout.js';

const linesOf = (count) =>
  seededBytes('lines', 16 * count)
    .toString('hex')
    .match(/.{32}/g)
    .map((line) => `row ${line.replace(/.{8}/g, 'w$& ')}`);

const contentOf = (...pieces) => ({
  mode: 'text',
  text: (async function* () {
    yield* pieces;
  })(),
});

async function blocksIn(...pieces) {
  const blocks = [];
  for await (const block of blocksOf(contentOf(...pieces))) blocks.push(block);
  return blocks;
}

test('the blocks are the text with plain line ends, however it comes', () => {
  const texts = [
    `\ufeff${linesOf(4000).join('\r\n')}\r`,
    linesOf(4000).join(''),
    `a${'😀'.repeat(70_000)}`,
    '\r\n\r\r\n',
  ];
  return checkProperty(
    fc.asyncProperty(fc.constantFrom(...texts), fc.array(fc.nat(200_000)), async (text, cuts) => {
      const bytes = piecesOf(Buffer.from(text), cuts);
      expect(await blocksIn(...bytes)).toEqual(await blocksIn(text));
      const places = [0, 1, ...cuts, text.indexOf('\r') + 1, text.length].sort((a, b) => a - b);
      const blocks = await blocksIn(
        ...places.slice(1).map((end, at) => text.slice(places[at], end)),
      );
      expect(blocks).toEqual(await blocksIn(text));
      expect(blocks.join('')).toBe(text.replace('\ufeff', '').replace(/\r\n?/g, '\n'));
      expect(blocks.every((block) => block.isWellFormed())).toBe(true);
    }),
    20,
  );
});

test('texts that are read again have the changes of texts that are held', () => {
  const lines = linesOf(6000);
  async function sideOf(text, isHeld) {
    const shown = await shownText(contentOf(text));
    return {
      ...shown,
      text: isHeld ? shown.text : undefined,
      reopen: (use) => use({ content: contentOf(text) }),
    };
  }
  const edit = fc.tuple(fc.nat(1), fc.nat(500), fc.constantFrom(' more', '  '));
  return checkProperty(
    fc.asyncProperty(fc.array(edit, { maxLength: 3 }), async (edits) => {
      const edited = [...lines];
      for (const [half, line, added] of edits) edited[3000 * half + line] += added;
      async function found(isHeld) {
        const sides = await Promise.all(
          [lines, edited].map((all) => sideOf(all.join('\n'), isHeld)),
        );
        const { hasSameText, differences } = await compareTexts(...sides, 100);
        return [hasSameText, differences.map(({ summary }) => summary)];
      }
      expect(await found(false)).toEqual(await found(true));
    }),
    15,
  );
});

test('squeezing in pieces keeps just the spaces that the whole comparison minds', () => {
  const word = fc.constantFrom('a', 'tide', '1', '23', '4,', '5.6', '𝟗', '-');
  const space = fc.constantFrom('', ' ', '  \t ', '\n', ' \n\n');
  const parts = fc.array(fc.tuple(word, space, space), { maxLength: 6 });
  let sameOnes = 0;
  checkProperty(
    fc.property(parts, fc.array(fc.nat()), (all, cuts) => {
      const [a, b] = [1, 2].map((at) => all.map((part) => part[0] + part[at]).join(''));
      const squeezed = (text) => {
        const squeeze = createSqueezer();
        return piecesOf(Array.from(text), cuts)
          .map((piece) => squeeze(piece.join('')))
          .join('');
      };
      expect(squeezed(a)).toBe(bareOf(a).text);
      if (a === b || squeezed(a) !== squeezed(b)) return;
      sameOnes++;
      expect(areSameTexts(a, b)).toBe(true);
    }),
    2000,
  );
  expect(sameOnes).toBeGreaterThan(100);
});

test('a text too long to hold is confirmed as a copy, and its one change is found', async () => {
  const kit = createIscc({ plugins: await findPlugins() });
  const lines = linesOf(100_000);
  const compared = (text) =>
    compareFiles(kit, new File([lines.join('\n')], 'a.txt'), new File([text], 'b.txt'), {
      edition: 'v1',
    });
  expect((await compared(lines.join('\r\n'))).verdict).toBe('same content');
  expect((await compared(lines.join(' \n'))).verdict).toBe('same text');
  const { differences } = await compared(lines.with(70_000, `${lines[70_000]}more`).join('\n'));
  expect(differences.map(({ summary }) => summary)).toEqual(['"more" added']);
});
