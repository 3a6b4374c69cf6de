/** A copy of the bytes that wait for more to come. Its memory is used again after `clear`. */
export class HeldBytes {
  #buffer = new Uint8Array(0);
  #length = 0;

  get length(): number {
    return this.#length;
  }

  add(bytes: Uint8Array): void {
    const length = this.#length + bytes.length;
    if (length > this.#buffer.length) {
      const larger = new Uint8Array(2 * length);
      larger.set(this.#buffer);
      this.#buffer = larger;
    }
    this.#buffer.set(bytes, this.#length);
    this.#length = length;
  }

  copyTo(target: Uint8Array): void {
    target.set(this.#buffer.subarray(0, this.#length));
  }

  clear(): void {
    this.#length = 0;
  }
}
