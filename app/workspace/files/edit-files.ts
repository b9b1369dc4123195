import type { SourceFile } from '../../../solver-worker/api.ts';
import { dismissNotice, showNotice } from '../../ui/notices.tsx';
import { showFile } from '../editor-view.ts';
import { MAX_FILES } from '../restore.ts';
import { useWorkspace } from '../store.ts';
import { freeName } from './file-names.ts';

/** Adds the file, under another name if its own is taken, and shows it. */
export function addFile({ name, text }: SourceFile): void {
  const { files } = useWorkspace.getState();
  if (files.length >= MAX_FILES) {
    showNotice({
      topic: 'files',
      tone: 'error',
      text: `A model can have at most ${MAX_FILES} files.`,
    });
    return;
  }
  const free = freeName(
    name,
    files.map((file) => file.name),
  );
  useWorkspace.setState({ files: [...files, { name: free, text }] });
  showFile(free);
}

export function renameFile(from: string, to: string): void {
  useWorkspace.setState(({ files, breakpoints }) => ({
    files: files.map((file) => (file.name === from ? { ...file, name: to } : file)),
    breakpoints: breakpoints.map((breakpoint) =>
      breakpoint.kind === 'line' && breakpoint.file === from
        ? { ...breakpoint, file: to }
        : breakpoint,
    ),
  }));
  showFile(to);
}

/** Offers to undo instead of asking first. The last file cannot go. */
export function removeFile(file: SourceFile): void {
  const { files, breakpoints, opened } = useWorkspace.getState();
  if (files.length === 1) return;
  useWorkspace.setState({
    files: files.filter(({ name }) => name !== file.name),
    breakpoints: breakpoints.filter((point) => point.kind !== 'line' || point.file !== file.name),
  });
  const topic = `removed ${file.name}`;
  const undo = (): void => {
    dismissNotice(topic);
    addFile(file);
  };
  showNotice({
    topic,
    tone: 'info',
    text: `Removed ${file.name}.`,
    action: { label: 'Undo', run: undo },
  });
  const stop = useWorkspace.subscribe((now) => {
    if (now.opened === opened) return;
    stop();
    dismissNotice(topic);
  });
}
