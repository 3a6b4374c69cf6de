import { compose, encodeUnit } from '@iscc-kit/codec';
import * as draft from '@iscc-kit/codec/draft';
import * as v1 from '@iscc-kit/codec/v1';
import fc from 'fast-check';

export const bytes = (length) => fc.uint8Array({ minLength: length, maxLength: length });

const mode = fc.constantFrom('TEXT', 'IMAGE', 'AUDIO', 'VIDEO', 'MIXED');
const subTypeOf = (mainType, subType) => (/SEMANTIC|CONTENT/.test(mainType) ? subType : 'NONE');

export const isoType = fc
  .tuple(fc.constantFrom('META', 'SEMANTIC', 'CONTENT', 'DATA', 'INSTANCE'), mode)
  .map(([mainType, subType]) => ({ mainType, subType: subTypeOf(mainType, subType) }));

const isoUnit = fc
  .tuple(isoType, bytes(32), fc.integer({ min: 1, max: 8 }))
  .map(([type, digest, words]) => encodeUnit(type, digest, words * 32));

const isoComposite = fc
  .tuple(fc.subarray(['META', 'SEMANTIC', 'CONTENT']), mode, bytes(40))
  .map(([optional, subType, digest]) =>
    compose(
      [...optional, 'DATA', 'INSTANCE'].map((mainType, index) =>
        encodeUnit({ mainType, subType: subTypeOf(mainType, subType) }, digest.slice(index * 8)),
      ),
    ),
  );

/** Four components, then one of them or all together. */
const components = (codec, size, contentTypes) =>
  fc.tuple(fc.nat(contentTypes - 1), bytes(size * 4), fc.nat(7)).map(([type, digest, pick]) => {
    const all = [0x00, 0x10 + type, 0x20, 0x30].map((header, index) =>
      codec.encode(Uint8Array.of(header, ...digest.slice(index * size, (index + 1) * size))),
    );
    return all[pick] ?? compose(all);
  });

export const anyCode = fc.oneof(
  fc.record({ edition: fc.constant('iso'), text: fc.oneof(isoUnit, isoComposite) }),
  fc.record({ edition: fc.constant('v1'), text: components(v1, 8, 10) }),
  fc.record({ edition: fc.constant('draft'), text: components(draft, 7, 16) }),
);
