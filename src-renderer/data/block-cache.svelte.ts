const MOST_KEPT = 400;
const MOST_IN_FLIGHT = 2;

/** Blocks of a large table, fetched as they come into view. Those scrolled past before their turn are never asked for. */
export class BlockCache<Block> {
  // Plain collections and one counter: a reactive map would track each of the many keys that a fast scroll reads.
  /* eslint-disable svelte/prefer-svelte-reactivity */
  readonly #blocks = new Map<number, Block>();
  readonly #inFlight = new Set<number>();
  /* eslint-enable svelte/prefer-svelte-reactivity */
  #arrivals = $state(0);
  #wanted: number[] = [];

  constructor(
    private readonly fetchBlock: (key: number) => Promise<Block>,
    private readonly onerror: (error: unknown) => void,
  ) {}

  get(key: number): Block | undefined {
    void this.#arrivals;
    return this.#blocks.get(key);
  }

  /** Replaces the earlier wish. The most urgent key comes first. */
  want(keys: number[]): void {
    this.#wanted = keys;
    for (const key of keys) {
      if (this.#inFlight.size >= MOST_IN_FLIGHT) return;
      if (!this.#blocks.has(key) && !this.#inFlight.has(key)) void this.#load(key);
    }
  }

  async #load(key: number): Promise<void> {
    this.#inFlight.add(key);
    try {
      this.#blocks.set(key, await this.fetchBlock(key));
      if (this.#blocks.size > MOST_KEPT) this.#blocks.delete(this.#blocks.keys().next().value!);
      this.#arrivals++;
    } catch (error) {
      if (this.#wanted.length > 0) this.onerror(error);
      this.#wanted = [];
    }
    this.#inFlight.delete(key);
    this.want(this.#wanted);
  }
}
