export { TextCleaner } from './text/clean.ts';
export { Collapser, type CodePointSink } from './text/collapser.ts';
export { checkText, type TextPiece } from './text/input.ts';
