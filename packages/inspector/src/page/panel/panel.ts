import { byId } from '../dom.js';

const SECTIONS = ['map', 'grid', 'inspect', 'drawing'] as const;
export type Section = (typeof SECTIONS)[number];

/** The tabs, which lie beside the map in a wide window, and fold away below it in a narrow one. */
export class Panel extends EventTarget {
  readonly #sections = byId('sections');
  readonly #fold = byId('fold');
  #current: Section = 'map';

  constructor() {
    super();
    SECTIONS.forEach((section, index) => {
      const tab = byId(`${section}-tab`);
      tab.onclick = () => this.show(section);
      tab.onkeydown = ({ key }) => {
        const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[key];
        if (next === undefined) return;
        this.show(SECTIONS.at(next % SECTIONS.length)!);
        byId(`${this.#current}-tab`).focus();
      };
    });
    this.#fold.onclick = () => this.#update(this.shown === undefined);
    const panel = byId('panel');
    new ResizeObserver(() => document.body.style.setProperty('--panel-height', `${panel.offsetHeight}px`)).observe(
      panel,
    );
    this.#update(!matchMedia('(width < 700px)').matches);
  }

  /** The section that is in sight. A `change` event follows it. */
  get shown(): Section | undefined {
    return this.#sections.hidden ? undefined : this.#current;
  }

  show(section: Section): void {
    this.#current = section;
    this.#update(true);
  }

  #update(isOpen: boolean): void {
    this.#sections.hidden = !isOpen;
    this.#fold.setAttribute('aria-expanded', `${isOpen}`);
    for (const section of SECTIONS) {
      const isCurrent = section === this.#current;
      const tab = byId(`${section}-tab`);
      tab.setAttribute('aria-selected', `${isCurrent}`);
      tab.tabIndex = isCurrent ? 0 : -1;
      byId(`${section}-section`).hidden = !isCurrent;
    }
    this.dispatchEvent(new Event('change'));
  }
}
