/** What a `MapView` tells its listeners, and what each is handed. */
export interface MapEvents {
  /** Something could not be loaded or drawn. The rest of the map goes on. */
  error: Error;
  /** The picture is out of date. It comes once between frames. */
  invalidate: undefined;
  /** The camera has changed. */
  move: undefined;
  /** A frame was drawn, with what it cost. */
  render: { draws: number; tiles: number; gpuBytes: number; milliseconds: number };
  /** All that was asked for is loaded, placed and drawn. */
  idle: undefined;
  /** A style has taken effect. */
  styledata: undefined;
  /** A layer names an image that is not there. The listener may call `addImage`, at once or later. */
  styleimagemissing: { id: string };
}

export class Emitter {
  readonly #listeners = new Map<keyof MapEvents, Set<(event: never) => void>>();

  on<Type extends keyof MapEvents>(type: Type, listener: (event: MapEvents[Type]) => void): void {
    this.#listeners.set(type, (this.#listeners.get(type) ?? new Set()).add(listener));
  }

  off<Type extends keyof MapEvents>(type: Type, listener: (event: MapEvents[Type]) => void): void {
    this.#listeners.get(type)?.delete(listener);
  }

  hears(type: keyof MapEvents): boolean {
    return Boolean(this.#listeners.get(type)?.size);
  }

  /** A listener that throws stops neither the others nor the frame. */
  emit<Type extends keyof MapEvents>(type: Type, event?: MapEvents[Type]): void {
    if (!this.hears(type)) return;
    for (const listener of [...(this.#listeners.get(type) ?? [])]) {
      try {
        listener(event as never);
      } catch (error) {
        reportError(error);
      }
    }
  }

  clear(): void {
    this.#listeners.clear();
  }
}
