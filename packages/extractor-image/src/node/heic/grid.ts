/** Takes apart a HEIC whose picture is a grid of tiles, as phones write them. */
import { concat, latin1 } from '@iscc-kit/extractor-common/internal/bytes';
import { type Box, findBox } from '@iscc-kit/extractor-common/internal/boxes';
import { readerOf } from '../../containers/boxes.ts';
import { itemsOfKind, openHeif, referencesOf, VERSION_BYTES } from '../../containers/heif-items.ts';
import { tileFile } from './tile-file.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

interface Area extends Size {
  readonly left: number;
  readonly top: number;
}

/** A HEIC of its own, and the area of the upright picture that it shows. */
export interface Tile extends Area {
  readonly file: Uint8Array;
}

/** Its size is that of the upright picture. */
export interface Grid extends Size {
  readonly tiles: readonly Tile[];
}

/** Properties that mean for each tile what they mean for the whole. A crop is not among them. */
const OF_ANY_PICTURE = ['ispe', 'colr', 'pixi', 'pasp', 'clli', 'mdcv', 'amve'];
const OF_GRID = new Set([...OF_ANY_PICTURE, 'irot', 'imir']);
const OF_TILE = new Set([...OF_ANY_PICTURE, 'hvcC']);
const ALPHA = /auxid:1\0|auxiliary:alpha/;
const CHROMA_420 = 1;
const SEQUENCE_PARAMETERS = 33;

type Container = ReturnType<typeof openHeif>;

function sizeIn(properties: readonly Box[]): Size | undefined {
  const [stated, another] = properties.filter(({ type }) => type === 'ispe');
  if (!stated || another) return undefined;
  const next = readerOf(stated.data, VERSION_BYTES);
  return { width: next(4), height: next(4) };
}

function readLayout(data: Uint8Array) {
  const next = readerOf(data);
  const [version, sideBytes] = [next(1), next(1) & 1 ? 4 : 2];
  const [rows, columns] = [next(1) + 1, next(1) + 1];
  return { version, rows, columns, width: next(sideBytes), height: next(sideBytes) };
}

function hasAlpha({ meta, primary, propertiesOf }: Container, tileIds: readonly number[]): boolean {
  const pictures = new Set([primary, ...tileIds]);
  return referencesOf(meta, 'auxl').some(({ from, to }) => {
    const role = findBox(propertiesOf(from), 'auxC');
    return to.some((id) => pictures.has(id)) && (!role || ALPHA.test(`${latin1(role)}\0`));
  });
}

/** The properties that all tiles have, if they have the same. */
function sharedProperties({ propertiesOf }: Container, tileIds: readonly number[]) {
  const first = propertiesOf(tileIds[0]);
  const isSame = (box: Box, index: number) =>
    box.type === first[index]!.type && Buffer.compare(box.data, first[index]!.data) === 0;
  const areAlike = tileIds
    .map(propertiesOf)
    .every((own) => own.length === first.length && own.every(isSame));
  return areAlike ? first : undefined;
}

/** Whether a tile states its own format, which may not be that of the first, whose colours hold for all. */
function hasOwnParameters(coded: Uint8Array): boolean {
  for (let at = 0; at + 4 < coded.length; at += 4 + readerOf(coded, at)(4)) {
    if (coded[at + 4]! >> 1 === SEQUENCE_PARAMETERS) return true;
  }
  return false;
}

/** Where an area of a picture of that size lies after the picture's turns and mirrorings. */
function upright(area: Area, size: Size, properties: readonly Box[]): Area {
  let { left, top } = area;
  let [right, bottom] = [size.width - left - area.width, size.height - top - area.height];
  let { width, height } = area;
  for (const { type, data } of properties) {
    if (type === 'imir' && data[0]! & 1) [left, right] = [right, left];
    else if (type === 'imir') [top, bottom] = [bottom, top];
    // Each step is a quarter turn against the clock.
    for (let steps = type === 'irot' ? data[0]! & 3 : 0; steps > 0; steps--) {
      [left, top, right, bottom, width, height] = [top, right, bottom, left, height, width];
    }
  }
  return { left, top, width, height };
}

/**
 * The tiles, if each decodes alone to the pixels that it has in the whole. In 4:2:0 the decoder gives
 * each square of four pixels one colour, whatever lies beside it. Where a side is odd, or with other
 * sampling, it may blend colours across a tile's edge.
 */
export function splitGrid(bytes: Uint8Array): Grid | undefined {
  const container = openHeif(bytes);
  const { meta, primary, items, properties } = container;
  if (primary === undefined || !itemsOfKind(meta, /^grid/).includes(primary)) return undefined;
  const dataOf = (id: number) => concat(items.get(id) ?? []);
  const [links, moreLinks] = referencesOf(meta, 'dimg').filter(({ from }) => from === primary);
  if (!links || moreLinks || hasAlpha(container, links.to)) return undefined;

  const hevcItems = new Set(itemsOfKind(meta, /^hvc1/));
  const ofTiles = sharedProperties(container, links.to);
  if (!ofTiles || !links.to.every((id) => hevcItems.has(id))) return undefined;
  const isKnown =
    properties.every(({ type }) => OF_GRID.has(type)) &&
    ofTiles.every(({ type }) => OF_TILE.has(type));
  const chroma = (findBox(ofTiles, 'hvcC')?.[16] ?? 0) & 3;
  const [size, step] = [sizeIn(properties), sizeIn(ofTiles)];
  if (!isKnown || chroma !== CHROMA_420 || !size || !step) return undefined;

  const { version, rows, columns, width, height } = readLayout(dataOf(primary));
  const isRegular =
    version === 0 &&
    width === size.width &&
    height === size.height &&
    columns === Math.ceil(width / step.width) &&
    rows === Math.ceil(height / step.height) &&
    links.to.length === rows * columns &&
    [width, height, step.width, step.height].every((side) => side % 2 === 0);
  if (!isRegular) return undefined;

  // Tiles that share their bytes would each get a copy.
  const pieces = links.to.flatMap((id) => items.get(id) ?? []);
  const described = [...properties, ...ofTiles].reduce((sum, { data }) => sum + data.length, 0);
  const copied = pieces.reduce((sum, { length }) => sum + length, links.to.length * described);
  if (copied > bytes.length + width * height) return undefined;
  const coded = links.to.map(dataOf);
  if (coded.some(hasOwnParameters)) return undefined;

  const tiles = coded.map((data, index) => {
    const [left, top] = [(index % columns) * step.width, Math.floor(index / columns) * step.height];
    const shown = {
      width: Math.min(step.width, width - left),
      height: Math.min(step.height, height - top),
    };
    const file = tileFile(data, shown, { ofGrid: properties, ofTile: ofTiles });
    return { file, ...upright({ left, top, ...shown }, size, properties) };
  });
  return { ...upright({ left: 0, top: 0, ...size }, size, properties), tiles };
}

/** Each tile of any grid in the file as a HEIC of its own, to see whether it can be decoded. */
export function* looseTiles(bytes: Uint8Array): Generator<Uint8Array> {
  const { meta, items, propertiesOf } = openHeif(bytes);
  const [grids, hevcItems] = [/^grid/, /^hvc1/].map((kind) => new Set(itemsOfKind(meta, kind)));
  const ids = referencesOf(meta, 'dimg').flatMap(({ from, to }) => (grids!.has(from) ? to : []));
  for (const id of new Set(ids)) {
    const ofTile = propertiesOf(id).filter(({ type }) => OF_TILE.has(type));
    const size = sizeIn(ofTile);
    if (!size || !hevcItems!.has(id)) continue;
    const ofGrid = ofTile.filter(({ type }) => type === 'ispe');
    yield tileFile(concat(items.get(id) ?? []), size, { ofGrid, ofTile });
  }
}
