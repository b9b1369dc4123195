import { ExternalLink } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import { openInFullPage } from './actions.ts';

/** Leads from an embed to the whole playground, at the same step. */
export function OpenInReify(): ReactNode {
  return (
    <Button size="small" icon={ExternalLink} onClick={openInFullPage}>
      Open in Reify
    </Button>
  );
}
