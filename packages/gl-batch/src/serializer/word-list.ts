const asFloat = new Float32Array(1);
const asWord = new Uint32Array(asFloat.buffer);

/** The bits of a float32, for `uintBitsToFloat` in a shader. */
export function floatBits(value: number): number {
  asFloat[0] = value;
  return asWord[0];
}

/** Two signed or unsigned 16-bit numbers in one word. */
export function packPair(low: number, high: number): number {
  return (low & 0xffff) | (high << 16);
}

/** A growing list of 32-bit words. */
export class WordList {
  length = 0;
  words = new Uint32Array(1024);

  push(word: number): void {
    if (this.length === this.words.length) this.#grow();
    this.words[this.length++] = word;
  }

  pushTwo(a: number, b: number): void {
    if (this.length + 2 > this.words.length) this.#grow();
    this.words[this.length++] = a;
    this.words[this.length++] = b;
  }

  pushThree(a: number, b: number, c: number): void {
    if (this.length + 3 > this.words.length) this.#grow();
    const { words, length } = this;
    words[length] = a;
    words[length + 1] = b;
    words[length + 2] = c;
    this.length += 3;
  }

  /** The words so far, not copied. */
  view(): Uint32Array {
    return this.words.subarray(0, this.length);
  }

  #grow(): void {
    const larger = new Uint32Array(this.words.length * 2);
    larger.set(this.words);
    this.words = larger;
  }
}
