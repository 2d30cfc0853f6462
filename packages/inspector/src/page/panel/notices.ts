import { byId, element } from '../dom.js';
import { messageOf } from '../wording.js';

/** Something that takes a while, and that the user may cancel. */
export interface Task {
  readonly signal: AbortSignal;
  /** Without a `share` from 0 to 1, the end is not known. */
  report(text: string, share?: number): void;
}

const MOST_MESSAGES = 3;
/** Milliseconds for which a remark stays. Errors stay until they are dismissed. */
const REMARK_TIME = 8000;

/** Errors, remarks and progress, over the map. */
export class Notices {
  readonly #list = byId('notices');
  readonly #messages = new Map<string, HTMLElement>();

  readonly error = (error: unknown): void => this.#show(messageOf(error), 'alert');

  remark(text: string): void {
    this.#show(text, 'status');
    setTimeout(() => this.#dismiss(text), REMARK_TIME);
  }

  /** Takes away the messages, which are about what came before. */
  clear(): void {
    for (const text of this.#messages.keys()) this.#dismiss(text);
  }

  /** Shows the progress of some work, and its error if it fails. Work that was cancelled ends in silence. */
  async track(title: string, work: (task: Task) => Promise<void>): Promise<void> {
    const controller = new AbortController();
    const text = element('p', {}, title);
    const bar = element('progress', { ariaLabel: title });
    const cancel = element('button', { className: 'quiet', onclick: () => controller.abort() }, 'Cancel');
    const notice = element('div', { className: 'notice card' }, text, bar, cancel);
    controller.signal.addEventListener('abort', () => notice.remove());
    this.#list.append(notice);
    const report = (step: string, share?: number): void => {
      text.textContent = step;
      if (share === undefined) bar.removeAttribute('value');
      else bar.value = share;
    };
    try {
      await work({ signal: controller.signal, report });
    } catch (error) {
      if (!controller.signal.aborted) this.error(error);
    } finally {
      notice.remove();
    }
  }

  #show(text: string, role: 'alert' | 'status'): void {
    if (this.#messages.has(text)) return;
    const close = element(
      'button',
      { className: 'quiet', ariaLabel: 'Dismiss', onclick: () => this.#dismiss(text) },
      '✕',
    );
    const notice = element('div', { className: 'notice card' }, element('p', {}, text), close);
    notice.setAttribute('role', role);
    this.#messages.set(text, notice);
    this.#list.append(notice);
    if (this.#messages.size > MOST_MESSAGES) this.#dismiss([...this.#messages.keys()][0]);
  }

  #dismiss(text: string): void {
    this.#messages.get(text)?.remove();
    this.#messages.delete(text);
  }
}
