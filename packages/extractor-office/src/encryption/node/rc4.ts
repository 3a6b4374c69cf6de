/** Encrypts or decrypts. Node's OpenSSL no longer has RC4. */
export function rc4(key: Uint8Array, data: Uint8Array): Uint8Array {
  const state = new Uint8Array(256).map((_, index) => index);
  const at = (index: number) => state[index & 255] ?? 0;
  function swap(i: number, j: number) {
    const held = at(i);
    state[i & 255] = at(j);
    state[j & 255] = held;
  }
  for (let i = 0, j = 0; i < 256; i++) {
    j = (j + at(i) + (key[i % key.length] ?? 0)) & 255;
    swap(i, j);
  }
  const output = new Uint8Array(data.length);
  for (let i = 1, j = 0; i <= data.length; i++) {
    j = (j + at(i)) & 255;
    swap(i, j);
    output[i - 1] = (data[i - 1] ?? 0) ^ at(at(i) + at(j));
  }
  return output;
}
