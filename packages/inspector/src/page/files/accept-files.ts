import { byId } from '../dom.js';

/** Hands over the files that are dropped anywhere on the page, or chosen with its button. */
export function acceptFiles(open: (files: File[]) => void): void {
  const input = byId<HTMLInputElement>('file-input');
  byId('open').onclick = () => input.click();
  input.onchange = () => {
    open([...input.files!]);
    // So that the same file can be chosen again.
    input.value = '';
  };

  const veil = byId('drop-veil');
  const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;
  addEventListener('dragover', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    veil.hidden = false;
  });
  addEventListener('dragleave', ({ relatedTarget }) => relatedTarget || (veil.hidden = true));
  addEventListener('drop', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    veil.hidden = true;
    open([...event.dataTransfer!.files]);
  });
}
