/** The ISCC-CODE: the front of each unit behind one header. */
import { concatBytes, UNIT_ORDER, type Code, type MainType, type SubType } from '../code.ts';
import { invalidCode } from '../fault.ts';
import { writeHeader, type Header } from './header.ts';
import { createIsoCode, createUnit } from './unit.ts';

/** What each optional unit adds to the Length field. */
const FLAGS: Partial<Record<MainType, number>> = { META: 4, SEMANTIC: 2, CONTENT: 1 };

const hasMode = (type: MainType) => type === 'SEMANTIC' || type === 'CONTENT';

/** The MainTypes in a composite, and how many bytes each has. */
export function layoutOf(header: Header, subType: SubType): { types: MainType[]; size: number } {
  if (header.length > 7) throw invalidCode(`its header has the unknown Length ${header.length}`);
  const types = UNIT_ORDER.filter((type) => !FLAGS[type] || header.length & FLAGS[type]);
  const withoutMode = types.includes('META') ? ['NONE'] : ['SUM', 'WIDE'];
  const fits = types.some(hasMode) ? header.subType < 5 : withoutMode.includes(subType);
  if (!fits) throw invalidCode(`its SubType ${subType} doesn't go with ${types.join(', ')}`);
  return { types, size: subType === 'WIDE' ? 16 : 8 };
}

export function splitComposite(header: Header, subType: SubType, body: Uint8Array): Code[] {
  const { types, size } = layoutOf(header, subType);
  return types.map((type, index) =>
    createUnit(
      type,
      hasMode(type) ? subType : 'NONE',
      body.slice(index * size, (index + 1) * size),
    ),
  );
}

/** `units` are in order, and no MainType comes twice. */
export function composeIso(units: readonly Code[], wide: boolean): Code {
  for (const required of ['DATA', 'INSTANCE']) {
    if (!units.some((unit) => unit.mainType === required)) {
      throw invalidCode(`an ISCC-CODE needs a unit of MainType ${required}`);
    }
  }
  if (wide && units.length > 2) throw invalidCode('a WIDE code holds only DATA and INSTANCE');
  const size = wide ? 16 : 8;
  const short = units.find((unit) => unit.body.length < size);
  if (short) {
    throw invalidCode(`the ${short.mainType} unit has ${short.bits} bits, and needs ${size * 8}`);
  }
  const modes = new Set(units.filter((unit) => hasMode(unit.mainType)).map((u) => u.subType));
  if (modes.size > 1) {
    throw invalidCode(`SEMANTIC and CONTENT differ in SubType: ${[...modes].join(' and ')}`);
  }

  const [subType = wide ? 'WIDE' : units.length === 2 ? 'SUM' : 'NONE'] = modes;
  const length = units.reduce((sum, unit) => sum + (FLAGS[unit.mainType] ?? 0), 0);
  const cut = units.map((unit) =>
    createUnit(unit.mainType, unit.subType, unit.body.slice(0, size)),
  );
  return createIsoCode({
    mainType: 'ISCC',
    subType,
    header: writeHeader('ISCC', subType, length),
    body: concatBytes(cut.map((unit) => unit.body)),
    units: cut,
  });
}
