import { useRun } from '../run/store.ts';
import { completeDocument, type ReifyDocument } from './document.ts';
import { useWorkspace } from './store.ts';

/** The opening whose run is on screen. Until a new one has compiled, the old run still shows. */
let shownOpening = -1;
let runAtOpening = useRun.getState().runId;

useWorkspace.subscribe((now, before) => {
  if (now.opened !== before.opened) runAtOpening = useRun.getState().runId;
});

useRun.subscribe(({ runId, frame }) => {
  if (runId !== runAtOpening && frame !== null) shownOpening = useWorkspace.getState().opened;
});

/** The open document, at the step on screen. */
export function currentDocument(): ReifyDocument {
  const workspace = useWorkspace.getState();
  const shown = shownOpening === workspace.opened ? useRun.getState().frame : null;
  return completeDocument({ ...workspace, step: shown?.step ?? workspace.step });
}
