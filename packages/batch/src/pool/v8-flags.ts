/** How V8 is tuned in a worker that reads many files. An unknown flag stops Node, so some go by V8's version. */
const major = Number.parseInt(process.versions.v8);

export const V8_FLAGS = [
  // The other cores have workers of their own, so collector and compiler stay on this one.
  '--single-threaded',
  // V8 weighs decoded pixels against its heap: with a small one, it would collect it all after every other photo.
  '--initial-heap-size=192',
  // A decoder has much code that is only warm, and optimizing that costs more than it saves.
  ...(major <= 13 ? ['--wasm-tiering-budget=30000000', '--wasm-lazy-validation'] : []),
  ...(process.versions.v8.startsWith('11.3.') ? ['--interrupt-budget=500000'] : []),
];
