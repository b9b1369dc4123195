import type { ReactNode } from 'react';
import { count, type Wording } from '../../narration/wording.ts';
import { useFrame } from '../../run/store.ts';
import { Term } from '../../ui/Term.tsx';
import { useWorkspace } from '../../workspace/store.ts';
import { constraintOf } from '../../narration/subject.ts';
import { Formula } from './Formula.tsx';
import './card.css';

/** Heads the stage of a model without a global constraint: whatever is running now. */
export default function PlainCard({ say }: { readonly say: Wording }): ReactNode {
  const decomposed = useWorkspace((workspace) => workspace.settings.strategy === 'decomposition');
  const { variables, aliases, constraints, goal, objective } = say.model;
  const running = useFrame(constraintOf);
  const aim = objective === null ? 'solve satisfy' : `solve ${goal} ${say.name(objective)}`;
  const title = running === null ? aim : say.constraint(running);
  return (
    <article className="card" aria-label="Running constraint">
      <div className="card-head">
        <Formula text={title} idle={running === null} />
      </div>
      <p className="card-note">
        {count(constraints.length, 'constraint')} on{' '}
        {count(
          variables.filter(({ origin }) => origin !== 'constant').length + aliases.length,
          'variable',
        )}
        .{' '}
        {decomposed && (
          <>
            This <Term id="strategy">strategy</Term> breaks each global into small ones.
          </>
        )}
      </p>
    </article>
  );
}
