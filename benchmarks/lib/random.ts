/** Park and Miller's generator. */
export class ParkMiller {
  #state: number;

  /** The seed is a whole number from 1 to 2^31 - 2. */
  constructor(seed: number) {
    this.#state = seed;
  }

  unit(): number {
    this.#state = (this.#state * 48_271) % 2_147_483_647;
    return this.#state / 2_147_483_647;
  }

  /** A whole number, both ends included. */
  between(low: number, high: number): number {
    return low + Math.floor(this.unit() * (high - low + 1));
  }
}
