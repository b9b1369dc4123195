import type { ReactNode } from 'react';
import { Term } from '../ui/Term.tsx';
import { Legend } from './Legend.tsx';

/** Fills the list of steps until there is one. */
export function Welcome(): ReactNode {
  return (
    <div className="welcome">
      <h2>How to read the stage</h2>
      <p>
        A Boolean B stands for a whole constraint. As <Term id="propagation">propagation</Term>{' '}
        removes values, two checks ask whether the constraint is now sure to hold, or sure to fail.
        Either answer decides B.
      </p>
      <p>
        Until then each check keeps a <Term id="witness">witness</Term> for its “not yet”, and
        sleeps until one of the values that it <Term id="watch">watches</Term> is lost.
      </p>
      <Legend />
      <p className="muted">The steps will be listed here as you take them.</p>
    </div>
  );
}
