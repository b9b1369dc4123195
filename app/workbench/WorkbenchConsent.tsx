import type { ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import { isEmbedded, openSideTab, useLayout } from '../ui/layout.ts';
import { Notice } from '../ui/Notice.tsx';
import { agreeToWorkbenchCode, useWorkspace } from '../workspace/store.ts';
import { useWorkbench } from './store.ts';

/** Asks before running code from outside, and says so when code that is out of sight fails. */
export function WorkbenchConsent(): ReactNode {
  const needsConsent = useWorkspace(({ workbench }) => workbench?.needsConsent ?? false);
  const error = useWorkbench((state) => state.error);
  const isOnScreen = useLayout(({ sideTab }) => sideTab === 'workbench');
  const show = !isEmbedded && (
    <Button size="small" onClick={() => openSideTab('workbench')}>
      Read the code
    </Button>
  );

  if (needsConsent) {
    const agree = (
      <Button size="small" variant="primary" onClick={agreeToWorkbenchCode}>
        Run the code
      </Button>
    );
    return (
      <Notice
        kind="warning"
        actions={
          <>
            {show}
            {agree}
          </>
        }
      >
        This model came with workbench code, which has not been run. It would run apart from the
        page, with no network and no access to your saved models.
      </Notice>
    );
  }
  if (error === null || isOnScreen) return null;
  return (
    <Notice kind="error" actions={show}>
      The workbench code failed: {error.message}
    </Notice>
  );
}
