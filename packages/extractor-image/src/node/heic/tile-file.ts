/** Writes a HEIC of one tile. It is a grid too, so that the decoder treats it as it would the whole. */
import type { Box } from '@iscc-kit/extractor-common/internal/boxes';

const [GRID, TILE] = [1, 2];
const IN_IDAT = 1;

const u16 = (value: number) => Buffer.of(value >> 8, value);
const u32 = (value: number) => Buffer.of(value >> 24, value >> 16, value >> 8, value);
const text = (characters: string) => Buffer.from(characters, 'latin1');
const version = (number: number, flags = 0) => Buffer.of(number, 0, 0, flags);

function box(type: string, ...parts: Uint8Array[]): Uint8Array {
  const size = parts.reduce((sum, { length }) => sum + length, 8);
  return Buffer.concat([u32(size), text(type), ...parts]);
}

const describe = (id: number, type: string) =>
  box('infe', version(2), u16(id), u16(0), text(`${type}\0`));

const locate = (id: number, start: number, length: number) =>
  Buffer.concat([u16(id), u16(IN_IDAT), u16(0), u16(1), u32(start), u32(length)]);

/** Gives an item `count` properties, which follow `before` others. */
const associate = (id: number, before: number, count: number) => [
  u16(id),
  Buffer.of(count),
  ...Array.from({ length: count }, (_, index) => u16(before + index + 1)),
];

/** `shown` is the part of the tile that lies within the picture. */
export function tileFile(
  coded: Uint8Array,
  shown: { width: number; height: number },
  { ofGrid, ofTile }: Record<'ofGrid' | 'ofTile', readonly Box[]>,
): Uint8Array {
  const size = [u32(shown.width), u32(shown.height)];
  const layout = Buffer.concat([Buffer.of(0, 1, 0, 0), ...size]);
  const properties = [
    ...ofGrid.map(({ type, data }) =>
      type === 'ispe' ? box(type, version(0), ...size) : box(type, data),
    ),
    ...ofTile.map(({ type, data }) => box(type, data)),
  ];
  const associations = [
    ...associate(GRID, 0, ofGrid.length),
    ...associate(TILE, ofGrid.length, ofTile.length),
  ];
  const locations = [locate(GRID, 0, layout.length), locate(TILE, layout.length, coded.length)];
  return Buffer.concat([
    box('ftyp', text('heic'), u32(0), text('mif1heic')),
    box(
      'meta',
      version(0),
      box('hdlr', version(0), u32(0), text('pict'), new Uint8Array(13)),
      box('pitm', version(0), u16(GRID)),
      box('iinf', version(0), u16(2), describe(GRID, 'grid'), describe(TILE, 'hvc1')),
      box('iref', version(0), box('dimg', u16(GRID), u16(1), u16(TILE))),
      box('iprp', box('ipco', ...properties), box('ipma', version(0, 1), u32(2), ...associations)),
      // Offsets and lengths have four bytes each.
      box('iloc', version(1), Buffer.of(0x44, 0), u16(2), ...locations),
      box('idat', layout, coded),
    ),
  ]);
}
