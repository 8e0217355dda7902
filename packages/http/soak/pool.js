/** Stands for a third-party pool. As in pg, whoever releases a connection runs the next call in their own context. */
export class Pool {
  /** How many calls had to wait, and so ran in another request's context. */
  handedOver = 0;
  #free;
  #waiting = [];

  constructor(size) {
    this.#free = size;
  }

  /** Once it has a connection, calls back with `values` as JSON and the function that releases the connection. */
  query(values, callback) {
    const start = () => callback(JSON.stringify(values), () => this.#release());
    if (this.#free === 0) return void this.#waiting.push(start);
    this.#free--;
    start();
  }

  #release() {
    const next = this.#waiting.shift();
    if (!next) return void this.#free++;
    this.handedOver++;
    next();
  }
}
