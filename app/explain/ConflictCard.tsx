import { ChevronLeft, CircleX, Footprints } from 'lucide-react';
import type { ReactNode } from 'react';
import { claimOf, type ConflictSet, type Basis } from '../../solver-worker/api.ts';
import { Badge } from '../ui/Badge.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { showConflict, stepThrough } from './actions.ts';
import { type Answer, shownIndex } from './answer.ts';
import { FirstFew, Members, Quoted } from './Members.tsx';

interface ConflictProps {
  readonly answer: Answer;
  readonly conflict: ConflictSet;
}

export function ConflictCard({ answer, conflict }: ConflictProps): ReactNode {
  const { question, findings, state, wanted, isOutdated } = answer;
  const { members, isMinimal, basis } = conflict;
  const index = shownIndex(answer);
  const isLast = findings.hasAllConflicts && index === findings.conflicts.length - 1;
  const isAwaited = state === 'working' && (wanted > index || basis === null);
  const isAtEnd =
    isLast || (findings.activity === 'error' && index === findings.conflicts.length - 1);
  return (
    <section className="explain-section" aria-label="Conflict">
      <div className="explain-card" data-tone={isOutdated ? 'open' : 'false'}>
        <header>
          <CircleX aria-hidden />
          <h3>{claimOf(conflict, question)}</h3>
          {!isMinimal && <Badge tone="warning">Perhaps not minimal</Badge>}
        </header>
        {members.length > 0 && <Members key={index} members={members} />}
        {basis !== null && <Domains basis={basis} />}
      </div>
      <div className="explain-actions">
        <Button
          variant="primary"
          size="small"
          icon={Footprints}
          disabled={basis === null || isOutdated}
          onClick={() => basis && stepThrough(basis)}
        >
          Step through it
        </Button>
        {/* It stays while the search goes on, to keep the focus. */}
        <Button
          size="small"
          aria-disabled={isAtEnd || isAwaited || isOutdated}
          onClick={() => isAtEnd || isAwaited || isOutdated || showConflict(index + 1)}
        >
          Another conflict
        </Button>
        {findings.conflicts.length > 1 && (
          <span className="explain-pager muted">
            <IconButton
              icon={ChevronLeft}
              size="small"
              label="Previous conflict"
              aria-disabled={index === 0}
              onClick={() => showConflict(Math.max(index - 1, 0))}
            />
            {index + 1} of {findings.conflicts.length}
          </span>
        )}
      </div>
      {isLast && <p className="explain-note">There is no other conflict.</p>}
    </section>
  );
}

function Domains({ basis: { domains, areMinimal } }: { readonly basis: Basis }): ReactNode {
  if (domains.length === 0)
    return <p className="explain-domains explain-note">No declared domain plays a part.</p>;
  return (
    <div className="explain-domains">
      <h4 className="explain-note">
        It {areMinimal ? 'needs' : 'may need'}{' '}
        {domains.length === 1 ? 'this declared domain' : 'these declared domains'}
      </h4>
      <FirstFew className="explain-list" items={domains}>
        {({ text, span, values }) => (
          <Quoted text={text} span={span} remark={values === null ? '' : `which is ${values}`} />
        )}
      </FirstFew>
    </div>
  );
}
