import { checkString } from '@iscc-kit/codec/check';
import { stringOf } from '../unicode/characters.ts';
import { Collapser } from './collapser.ts';

class StringSink {
  text = '';

  write(codePoints: Uint32Array): void {
    this.text += stringOf(codePoints);
  }

  fork(): StringSink {
    return Object.assign(new StringSink(), this);
  }
}

/** NFD, lower case, without whitespace and categories C, M and P, then NFKC. */
export function collapse(text: string): string {
  checkString('text', text);
  return new Collapser(new StringSink()).update(text).end().text;
}
