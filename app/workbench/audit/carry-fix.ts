import { setWorkbenchCode, useWorkspace, type Workspace } from '../../workspace/store.ts';

/** The code of the documents that cases were opened from, and the models of those cases. */
const faultyCodes = new Set<string>();
const caseModels = new Set<string>();
/** The code of the case that was open before the present document, if one was. */
let codeLeft: string | null = null;
let isInCase = false;

useWorkspace.subscribe((now: Workspace, before: Workspace) => {
  if (now.opened === before.opened) return;
  codeLeft = isInCase ? (before.workbench?.code ?? null) : null;
  isInCase = caseModels.has(now.files[0].text);
});

// The listener that shows the document was added at the start, and so has run by now.
addEventListener('popstate', () => {
  const code = useWorkspace.getState().workbench?.code;
  if (codeLeft !== null && code !== undefined && faultyCodes.has(code)) setWorkbenchCode(codeLeft);
  codeLeft = null;
});

/** Call before opening a case. What then becomes of its code comes back with the user. */
export function carryFixBack(code: string, caseModel: string): void {
  faultyCodes.add(code);
  caseModels.add(caseModel);
}
