/** Writes a HEIC as phones do: a grid of tiles that are coded apart. */
import { execFileSync } from 'node:child_process';
import { box, contentOf, fullBox, join, u16, u32 } from './files.js';

/** The encoder repeats its parameters before each picture, and a phone doesn't. */
function slicesOf(units) {
  const FIRST_PARAMETER_TYPE = 32;
  const isSlice = units[4] >> 1 < FIRST_PARAMETER_TYPE;
  return isSlice ? units : slicesOf(units.subarray(4 + units.readUInt32BE(0)));
}

/** `frames` has the RGB pixels of one tile after the other, and `flags` go to the encoder. Needs ffmpeg. */
export function encodeTiles(frames, [width, height], flags = '-pix_fmt yuvj420p') {
  const command =
    `-v error -f rawvideo -pix_fmt rgb24 -s ${width}x${height} -i - -c:v libx265 ${flags} -x265-params ` +
    'log-level=none:info=0:keyint=1:ctu=32 -movflags frag_keyframe+delay_moov -tag:v hvc1 -f mp4 -';
  const mp4 = execFileSync('ffmpeg', command.split(' '), { input: frames, maxBuffer: Infinity });
  const coded = [];
  for (let at = 0; at < mp4.length; at += mp4.readUInt32BE(at)) {
    const isData = mp4.toString('latin1', at + 4, at + 8) === 'mdat';
    if (isData) coded.push(slicesOf(mp4.subarray(at + 8, at + mp4.readUInt32BE(at))));
  }
  const setup = box('hvcC', contentOf(mp4.subarray(0, mp4.indexOf('moof')), 'hvcC'));
  return { coded, width, height, properties: [setup, fullBox('ispe', u32(width), u32(height))] };
}

/** `more` has further properties of the picture. With `auxiliary`, a second grid serves it in that role. */
export function gridHeic(tiles, [width, height], { more = [], auxiliary } = {}) {
  const [columns, rows] = [Math.ceil(width / tiles.width), Math.ceil(height / tiles.height)];
  const layout = join(Buffer.of(0, 0, rows - 1, columns - 1), u16(width), u16(height));
  const size = fullBox('ispe', u32(width), u32(height));
  const grids = [[size, ...more], ...(auxiliary ? [[size, fullBox('auxC', auxiliary, '\0')]] : [])];
  const items = [
    ...grids.map((properties) => ({ type: 'grid', data: layout, properties })),
    ...Array.from({ length: rows * columns }, (_, index) => ({
      type: 'hvc1',
      data: tiles.coded[index % tiles.coded.length],
      properties: tiles.properties,
    })),
  ];
  const ids = items.map((_, index) => u16(index + 1));
  const tileIds = ids.slice(grids.length);
  const all = [...new Set(items.flatMap(({ properties }) => properties))];
  const ftyp = box('ftyp', 'heic', u32(0), 'mif1heic');
  let end = ftyp.length + 8;
  const locations = items.map(({ data }, index) => {
    end += data.length;
    return join(ids[index], u16(0), u16(1), u32(end - data.length), u32(data.length));
  });
  const descriptions = items.map(({ type }, index) =>
    box('infe', Buffer.of(2, 0, 0, type === 'grid' ? 0 : 1), ids[index], u16(0), type, '\0'),
  );
  const associations = items.map(({ properties }, index) =>
    join(
      ids[index],
      Buffer.of(properties.length, ...properties.map((one) => all.indexOf(one) + 1)),
    ),
  );
  const references = [
    ...grids.map((_, index) => box('dimg', ids[index], u16(tileIds.length), tileIds)),
    ...(auxiliary ? [box('auxl', ids[1], u16(1), ids[0])] : []),
  ];
  const meta = fullBox(
    'meta',
    fullBox('hdlr', u32(0), 'pict', Buffer.alloc(13)),
    fullBox('pitm', ids[0]),
    fullBox('iloc', '\x44\0', u16(items.length), locations),
    fullBox('iinf', u16(items.length), descriptions),
    fullBox('iref', references),
    box('iprp', box('ipco', all), fullBox('ipma', u32(items.length), associations)),
  );
  return join(ftyp, box('mdat', ...items.map(({ data }) => data)), meta);
}
