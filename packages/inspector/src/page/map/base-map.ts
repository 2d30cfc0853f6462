import type { CameraTarget } from '@tilewright/map-view/controls';
import { Projection } from '@tilewright/projection';
import { loadStyle, type StyleDocument } from '@tilewright/style';
import type { Bounds, Catalog, Place } from '../../catalog.js';
import { byId } from '../dom.js';
import type { Workbench } from '../workbench.js';
import { formatAddress, parseAddress, toCamera } from './address.js';
import { fetchOffer } from './fetch-offer.js';

const MAX_PITCH = 75;
/** Milliseconds. Browsers refuse to change the address much more often. */
const ADDRESS_TIME = 300;

/** The place and the style on show, the camera's limits that follow from them, and the address bar. */
export class BaseMap {
  readonly #workbench: Workbench;
  readonly #placeField = byId<HTMLSelectElement>('place');
  readonly #styleField = byId<HTMLSelectElement>('style');
  readonly #addressField = byId<HTMLInputElement>('address');
  #catalog?: Catalog;
  /** The user's own style, where one is on show. */
  #own?: { name: string; address?: string };
  /** Holds all that has been drawn. */
  readonly #drawn: Bounds = [
    [Infinity, Infinity],
    [-Infinity, -Infinity],
  ];
  /** Counts choices, so that a slow answer cannot replace a later one. */
  #turn = 0;
  #addressTimer?: ReturnType<typeof setTimeout>;

  constructor(workbench: Workbench) {
    this.#workbench = workbench;
    const { view, notices } = workbench;
    const choose = (): void => {
      notices.clear();
      const style = this.#styleField.value || this.#catalog?.chosen.style;
      this.#showOffer(this.#placeField.value || this.#place?.id, style).catch(notices.error);
    };
    this.#placeField.onchange = this.#styleField.onchange = choose;
    byId('address-form').onsubmit = (event) => {
      event.preventDefault();
      notices.clear();
      void this.#showAddress(this.#addressField.value.trim());
    };
    view.on('move', () => (this.#addressTimer ??= setTimeout(() => this.#writeAddress(), ADDRESS_TIME)));
    addEventListener('hashchange', () => this.followAddress().catch(notices.error));
    // After the map has followed the window's new size.
    new ResizeObserver(() => this.applyLimits()).observe(byId('map'));
  }

  /** Frees the camera from the place, if the user has drawn beyond it. */
  keepReachable([southWest, northEast]: Bounds): void {
    const [min, max] = this.#drawn;
    for (const axis of [0, 1]) {
      min[axis] = Math.min(min[axis], southWest[axis]);
      max[axis] = Math.max(max[axis], northEast[axis]);
    }
    this.applyLimits();
  }

  /** Holds the camera to the place, unless the user's own style, files or drawing may lie elsewhere. */
  applyLimits(): void {
    const { controls, sources } = this.#workbench;
    const [min, max] = this.#drawn;
    const place = this.#own || sources.files.size > 0 ? undefined : this.#place;
    const holdsDrawing =
      place && [0, 1].every((axis) => min[axis] >= place.bounds[0][axis] && max[axis] <= place.bounds[1][axis]);
    controls.setLimits({ maxPitch: MAX_PITCH, ...(holdsDrawing && { minZoom: place.zoom, bounds: place.bounds }) });
  }

  /** Shows what the address bar says. */
  async followAddress(): Promise<void> {
    const { camera, place, style } = parseAddress(location.hash);
    const isAddress = style?.includes('/');
    const shown = this.#choices();
    const isShown = this.#catalog && (place ?? shown.place) === shown.place && (style ?? shown.style) === shown.style;
    if (isShown) return this.#jump(camera);
    await this.#showOffer(place, style, camera);
    if (style && isAddress) await this.#showAddress(style, camera);
  }

  /** Shows the user's own style. One that cannot be read is an error, and changes nothing. */
  async showStyle(
    style: StyleDocument | string,
    name: string,
    signal: AbortSignal,
    camera?: CameraTarget,
  ): Promise<void> {
    const { view, notices } = this.#workbench;
    const turn = ++this.#turn;
    const { sprites, ...document } = await loadStyle(style, { signal, onError: notices.error });
    // The map loads its own, at its pixel ratio.
    for (const { image } of sprites) if ('close' in image) image.close();
    delete document.spriteData;
    if (turn !== this.#turn) return;
    view.setStyle(document);
    this.#own = { name: document.name ?? name, address: typeof style === 'string' ? style : undefined };
    const { center, zoom, bearing = 0, pitch = 0 } = document;
    this.#showChoices();
    this.#jump(camera ?? toCamera([zoom ?? view.projection.zoom(), center?.[1], center?.[0], bearing, pitch]));
  }

  /** Flies to show an area, at a zoom within a range. */
  frame(bounds: Bounds, minZoom = 0, maxZoom = 18): void {
    const { view, controls } = this.#workbench;
    const { width, height } = view.projection.camera();
    const fitted = new Projection().dimensions(view.projection.dimensions());
    fitted.fitBounds(bounds, { padding: Math.min(width, height) / 8, maxZoom });
    const target = { center: fitted.center(), zoom: Math.max(minZoom, fitted.zoom()), bearing: 0, pitch: 0 };
    void controls.flyTo(target, { duration: 900 });
  }

  get #place(): Place | undefined {
    return this.#catalog?.places.find(({ id }) => id === this.#catalog?.chosen.place);
  }

  async #showOffer(place?: string, style?: string, camera?: CameraTarget): Promise<void> {
    const turn = ++this.#turn;
    try {
      const offer = await fetchOffer({ place, style });
      if (turn !== this.#turn) return;
      const isNewPlace = offer.catalog.chosen.place !== this.#place?.id;
      this.#catalog = offer.catalog;
      this.#own = undefined;
      this.#workbench.view.setStyle(offer.style);
      const { center, zoom } = this.#place!;
      this.#jump(camera ?? (isNewPlace ? { center, zoom: zoom + 0.5, bearing: 0, pitch: 0 } : undefined));
    } finally {
      if (turn === this.#turn) this.#showChoices();
    }
  }

  #showAddress(address: string, camera?: CameraTarget): Promise<void> {
    this.#addressField.value = address;
    return this.#workbench.notices.track('Loading the style', ({ signal }) =>
      this.showStyle(address.includes('/') ? address : `./${address}`, 'Your style', signal, camera),
    );
  }

  #jump(camera: CameraTarget = {}): void {
    this.#workbench.controls.stop();
    this.#workbench.view.jumpTo(camera);
    this.applyLimits();
    this.#writeAddress();
  }

  #showChoices(): void {
    const { places = [], styles = [], chosen } = this.#catalog ?? {};
    const fill = (field: HTMLSelectElement, items: { id: string; name: string }[], id = ''): void => {
      const own = this.#own ? [new Option(field === this.#styleField ? this.#own.name : 'Anywhere', '')] : [];
      field.replaceChildren(...items.map((item) => new Option(item.name, item.id)), ...own);
      field.value = this.#own ? '' : id;
    };
    fill(this.#placeField, places, chosen?.place);
    fill(this.#styleField, styles, chosen?.style);
  }

  #choices(): Partial<Catalog['chosen']> {
    return { place: this.#catalog?.chosen.place, style: this.#own ? this.#own.address : this.#catalog?.chosen.style };
  }

  #writeAddress(): void {
    clearTimeout(this.#addressTimer);
    this.#addressTimer = undefined;
    // Until the first answer, the address says what is still to be shown.
    if (this.#catalog) history.replaceState(null, '', formatAddress(this.#workbench.view.projection, this.#choices()));
  }
}
