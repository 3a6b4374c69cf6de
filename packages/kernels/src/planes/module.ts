import base64 from '../generated/planes.ts';
import type { RoomyKernel } from '../lay-out.ts';
import { lazyKernel } from '../load.ts';

type Loop =
  | 'addRow'
  | 'blur'
  | 'castOf'
  | 'findGaps'
  | 'measureTiles'
  | 'mixColours'
  | 'sumAcross'
  | 'sumDrift';

/** See `assembly/planes`. */
export type Exports = RoomyKernel & Record<Loop, (...numbers: number[]) => number>;

export const planeKernel = lazyKernel<Exports>(base64);
