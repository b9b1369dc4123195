import { revealSpan, showFile } from '../workspace/editor-view.ts';
import { addFile } from '../workspace/files/edit-files.ts';
import { setFileText, useWorkspace } from '../workspace/store.ts';
import type { Fix } from './language/fixes.ts';

export function applyFix({ writes }: Fix): void {
  for (const file of writes) {
    const exists = useWorkspace.getState().files.some(({ name }) => name === file.name);
    if (exists) setFileText(file.name, file.text);
    else addFile(file);
  }
  if (writes.length === 0) return;
  const { name, text } = writes[0];
  showFile(name);
  // Where the fix leaves a value to be typed, the cursor waits there.
  const lines = text.split('\n');
  const line = lines.findIndex((candidate) => candidate.includes(' = ;')) + 1;
  if (line === 0) return;
  const column = lines[line - 1].indexOf(' = ;') + ' = ;'.length;
  revealSpan({ file: name, line, column, endLine: line, endColumn: column });
}
