// Growing typed arrays.

/** A copy of `array` with room for at least `size` numbers. Doubling keeps appends amortised O(1). */
export function grown(array: Int32Array, size: number): Int32Array {
  const larger = new Int32Array(Math.max(size, array.length * 2));
  larger.set(array);
  return larger;
}

/** The index of the last of the first `count` ascending numbers that is at most `value`, or -1. */
export function lastAtMost(ascending: ArrayLike<number>, value: number, count: number = ascending.length): number {
  let low = -1;
  let high = count - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (ascending[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A stack of integers. For large ones it is several times as fast as an array. */
export class Stack {
  length = 0;
  private items: Int32Array = new Int32Array(64);

  push(item: number): void {
    if (this.length === this.items.length) this.items = grown(this.items, 0);
    this.items[this.length++] = item;
  }

  pop(): number {
    return this.items[--this.length];
  }
}
