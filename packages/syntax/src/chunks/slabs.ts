/** A slab is this part of all that the pass has kept before it, so that a chunk which outlives its neighbours holds few. */
const SHARE = 1 / 2;
const LARGEST = 16_384;

/** Where one pass keeps the bytes of its chunks. They share typed arrays, as one takes long to make, and much memory. */
export class Slabs {
  current: Uint8Array | undefined = undefined;
  private used = 0;
  total: number = 0;

  /** Copies the first `size` of `bytes` into `current`, and tells where. */
  keep(bytes: Uint8Array, size: number): number {
    if (!this.current || this.used + size > this.current.length) {
      this.current = new Uint8Array(
        Math.max(size, Math.min(Math.floor(this.total * SHARE), LARGEST)),
      );
      this.used = 0;
    }
    const { current, used } = this;
    for (let index = 0; index < size; index++) current[used + index] = bytes[index];
    this.used += size;
    this.total += size;
    return used;
  }
}
