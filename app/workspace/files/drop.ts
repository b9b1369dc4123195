import { create } from 'zustand';
import { openFiles } from './open-files.ts';

/** Whether files are being dragged over the page. */
export const useDragging = create<boolean>(() => false);

/** The elements entered and not yet left: a drag enters the next before it leaves the last. */
let depth = 0;

function setDepth(next: number): void {
  depth = Math.max(0, next);
  useDragging.setState(depth > 0, true);
}

function onFileDrag(
  type: 'dragenter' | 'dragover' | 'dragleave' | 'drop',
  handle?: (transfer: DataTransfer) => void,
): void {
  const listener = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    // Otherwise the browser leaves the page for the file, or the editor pastes its name.
    event.preventDefault();
    event.stopPropagation();
    handle?.(event.dataTransfer);
  };
  addEventListener(type, listener, { capture: true });
}

export function acceptDroppedFiles(): void {
  onFileDrag('dragenter', () => setDepth(depth + 1));
  onFileDrag('dragover');
  onFileDrag('dragleave', () => setDepth(depth - 1));
  onFileDrag('drop', ({ files }) => {
    setDepth(0);
    void openFiles([...files]);
  });
}
