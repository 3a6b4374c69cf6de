import base64 from '../generated/keypoints.ts';
import type { RoomyKernel } from '../lay-out.ts';
import { lazyKernel } from '../load.ts';

type Loop = 'addRow' | 'finishRow' | 'blur' | 'halve' | 'findExtremes';

/** See `assembly/keypoints`. */
export const kernel = lazyKernel<RoomyKernel & Record<Loop, (...numbers: number[]) => number>>(
  base64,
);

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Grey pixels in the kernel's memory. */
export interface Plane extends Size {
  readonly address: number;
  /** In bytes. */
  readonly stride: number;
}
