/** How much taller than a box its shelf may be. */
const SLACK = 1.3;

/** Hands out places in a rectangle, row by row, without moving what is already there. */
export class Shelves {
  readonly width: number;
  readonly height: number;
  readonly #shelves: { y: number; height: number; used: number }[] = [];
  #top = 0;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
  }

  place(width: number, height: number): [x: number, y: number] | undefined {
    const fits = (shelf: { height: number; used: number }): boolean =>
      height <= shelf.height && shelf.height <= height * SLACK && shelf.used + width <= this.width;
    let shelf = this.#shelves.find(fits);
    if (!shelf) {
      if (width > this.width || this.#top + height > this.height) return undefined;
      this.#shelves.push((shelf = { y: this.#top, height, used: 0 }));
      this.#top += height;
    }
    shelf.used += width;
    return [shelf.used - width, shelf.y];
  }
}
