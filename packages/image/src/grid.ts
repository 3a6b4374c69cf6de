/** 32×32 grey pixels, as 1024 values or as rows. */
import { invalidArgument } from '@iscc-kit/codec/check';

export const SIZE = 32;

export type Rows = readonly ArrayLike<number>[];

export function isList(value: unknown, length: number): value is ArrayLike<unknown> {
  const isArray = Array.isArray(value) || ArrayBuffer.isView(value);
  return isArray && 'length' in value && value.length === length;
}

function checkedValues(name: string, values: unknown, length: number): number[] {
  if (!isList(values, length)) throw invalidArgument(name, `${length} grey values`, values);
  return Array.from(values, (value, index) => {
    if (typeof value === 'number' && (value & 255) === value) return value;
    throw invalidArgument(`${name}[${index}]`, 'an integer from 0 to 255', value);
  });
}

export function rowsFromValues(pixels: unknown): number[][] {
  const values = checkedValues('pixels', pixels, SIZE * SIZE);
  return Array.from({ length: SIZE }, (_, y) => values.slice(y * SIZE, (y + 1) * SIZE));
}

export function checkedRows(rows: unknown): number[][] {
  if (!isList(rows, SIZE)) throw invalidArgument('pixels', '32 rows of 32 grey values', rows);
  return Array.from(rows, (row, y) => checkedValues(`pixels[${y}]`, row, SIZE));
}
