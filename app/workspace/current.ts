import { useRun } from '../run/store.ts';
import { completeDocument, type ReifyDocument } from './document.ts';
import { useWorkspace } from './store.ts';

/** The opening whose run is on screen. Until a new one has compiled, the old run still shows. */
let shownOpening = -1;

useRun.subscribe((now, before) => {
  if (now.current && !before.current) shownOpening = useWorkspace.getState().opened;
});

/** The open document, at the step on screen. */
export function currentDocument(): ReifyDocument {
  const workspace = useWorkspace.getState();
  const shown = shownOpening === workspace.opened ? useRun.getState().frame : null;
  return completeDocument({ ...workspace, step: shown?.step ?? workspace.step });
}
