import { FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { EmptyState } from '../ui/EmptyState.tsx';
import { receiveFiles } from './receive.ts';
import './files.css';

/** Whether files are being dragged over the page. */
const useDragging = create<boolean>(() => false);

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
    void receiveFiles([...files]);
  });
}

export function DropTarget(): ReactNode {
  if (!useDragging()) return null;
  return (
    <div className="drop-target">
      <EmptyState icon={FolderOpen} title="Drop to open">
        Data and included files join this model. Another model opens in its place, and your own
        stays in “My models”.
      </EmptyState>
    </div>
  );
}
