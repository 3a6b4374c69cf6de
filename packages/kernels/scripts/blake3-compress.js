/**
 * The source of BLAKE3's compression function, which takes MESSAGE into CHAIN. Its state must stay in
 * locals, which no other function can change, and a loop over the rounds is a quarter slower.
 */
const ROUNDS = 7;
const PERMUTATION = [2, 6, 3, 10, 7, 0, 4, 13, 1, 11, 12, 5, 9, 14, 15, 8];

/** The words of the state that a round mixes: the four columns, then the four diagonals. */
const QUARTETS = [
  [0, 4, 8, 12],
  [1, 5, 9, 13],
  [2, 6, 10, 14],
  [3, 7, 11, 15],
  [0, 5, 10, 15],
  [1, 6, 11, 12],
  [2, 7, 8, 13],
  [3, 4, 9, 14],
];

/** Half of the specification's function G. */
const mix = ([a, b, c, d], word, firstBits, secondBits) => `
  v${a} = i32x4.add(i32x4.add(v${a}, v128.load(MESSAGE + ${word} * 16)), v${b});
  v${d} = inline.always(rotateRight(v128.xor(v${d}, v${a}), ${firstBits}));
  v${c} = i32x4.add(v${c}, v${d});
  v${b} = inline.always(rotateRight(v128.xor(v${b}, v${c}), ${secondBits}));`;

function rounds() {
  let source = '';
  let words = [...PERMUTATION.keys()];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, quartet] of QUARTETS.entries()) {
      source += mix(quartet, words[2 * i], 16, 12) + mix(quartet, words[2 * i + 1], 8, 7);
    }
    words = PERMUTATION.map((from) => words[from]);
  }
  return source;
}

const lines = (count, lineAt) => Array.from({ length: count }, (_, i) => lineAt(i)).join('\n  ');

export default `import { CHAIN, IV, MESSAGE, rotateRight } from '../state';

export function compress(counterLow: v128, counterHigh: u32, length: u32, flags: u32): void {
  ${lines(8, (i) => `let v${i} = v128.load(CHAIN + ${i} * 16);`)}
  ${lines(4, (i) => `let v${i + 8} = v128.load32_splat(IV + ${i} * 4);`)}
  let v12 = counterLow;
  let v13 = i32x4.splat(counterHigh);
  let v14 = i32x4.splat(length);
  let v15 = i32x4.splat(flags);
  ${rounds()}
  ${lines(8, (i) => `v128.store(CHAIN + ${i} * 16, v128.xor(v${i}, v${i + 8}));`)}
}
`;
