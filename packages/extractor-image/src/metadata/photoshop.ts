/** Photoshop's image resources, as a PSD and a JPEG hold them. */

const IDS = { iptc: 0x0404, exif: 0x0422, xmp: 0x0424 };
const PHOTOSHOP = 'Photoshop 3.0\0';

export function findResource(block: Buffer, kind: keyof typeof IDS): Buffer | undefined {
  let at = block.toString('latin1', 0, PHOTOSHOP.length) === PHOTOSHOP ? PHOTOSHOP.length : 0;
  while (/^(?:8BIM|MeSa|AgHg|PHUT|DCSR)$/.test(block.toString('latin1', at, at + 4))) {
    // A resource's name and its data are each padded to an even length.
    const sizeAt = at + 6 + ((block.readUInt8(at + 6) + 2) & ~1);
    const size = block.readUInt32BE(sizeAt);
    const start = sizeAt + 4;
    if (block.readUInt16BE(at + 4) === IDS[kind]) return block.subarray(start, start + size);
    at = start + size + (size % 2);
  }
  return undefined;
}
