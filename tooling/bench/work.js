/** What the portable case runs twice: as Node loads it, and as a browser bundle. */
import dataPlugin, { dataCode } from '@iscc-kit/data';
import instancePlugin from '@iscc-kit/instance';
import { textCode } from '@iscc-kit/text';
import { createIscc } from 'iscc-kit';

export const text = (input) => textCode(input).iscc;
export const data = (input) => dataCode(input).iscc;
export const sum = (input) => createIscc({ plugins: [dataPlugin, instancePlugin] }).sum(input);
