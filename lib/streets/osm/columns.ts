// Lists of millions of numbers, which as arrays or maps would take several times the memory.
import { giveUp, release } from "../../model/large-arrays.ts";

export class Column<Items extends Int32Array | Float64Array> {
  length = 0;
  items: Items;
  readonly #Items: new (
    length: number,
  ) => Items;

  constructor(Items: new (length: number) => Items) {
    this.#Items = Items;
    this.items = new Items(1024);
  }

  push(value: number): void {
    if (this.length === this.items.length) {
      const full = this.items;
      this.items = new this.#Items(2 * full.length);
      this.items.set(full);
      release(giveUp(full));
    }
    this.items[this.length++] = value;
  }

  /** Valid until the next `push`. */
  view(): Items {
    return this.items.subarray(0, this.length) as Items;
  }
}

/** The ids of elements in the order of their file, which is usually rising. */
export class IdList {
  readonly #ids = new Column(Float64Array);
  #isRising = true;
  /** Otherwise: the indices in the order of their ids. */
  #order = new Int32Array();
  #lastFound = 0;

  get length(): number {
    return this.#ids.length;
  }

  push(id: number): void {
    if (this.length > 0 && !(id > (this.#ids.items[this.length - 1] ?? 0))) this.#isRising = false;
    this.#ids.push(id);
  }

  /** The first with this id, or -1. */
  indexOf(id: number): number {
    const { items, length } = this.#ids;
    // The nodes of a way were often made one after another.
    const next = this.#lastFound + 1;
    if (this.#isRising && next < length && items[next] === id) return ++this.#lastFound;
    const order = this.#isRising ? undefined : this.#sorted();
    let [low, high] = [0, length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((items[order ? (order[middle] as number) : middle] as number) < id) low = middle + 1;
      else high = middle;
    }
    const index = order?.[low] ?? low;
    if (low === length || items[index] !== id) return -1;
    this.#lastFound = index;
    return index;
  }

  /** Frees its memory at once. It must not be used again. */
  dispose(): void {
    release(giveUp(this.#ids.items));
  }

  #sorted(): Int32Array {
    const { items, length } = this.#ids;
    if (this.#order.length !== length)
      this.#order = Int32Array.from({ length }, (_, index) => index).sort(
        (a, b) => (items[a] as number) - (items[b] as number) || a - b,
      );
    return this.#order;
  }
}
