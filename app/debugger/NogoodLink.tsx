import type { ReactNode } from 'react';
import { count } from '../narration/wording.ts';
import { goToConflict } from '../run/actions.ts';
import { TWO_PANES, showPane } from '../ui/layout.ts';
import '../common/debugger.css';

/** Leads to the conflict that taught a nogood. */
export function NogoodLink({
  number,
  children,
}: {
  readonly number: number;
  readonly children?: ReactNode;
}): ReactNode {
  const open = (): void => {
    goToConflict(number);
    if (!matchMedia(TWO_PANES).matches) showPane('stage');
  };
  return (
    <button
      type="button"
      className="debug-link"
      title={`Go to the conflict that taught nogood ${count(number)}`}
      onClick={open}
    >
      {children ?? `conflict ${count(number)}`}
    </button>
  );
}
