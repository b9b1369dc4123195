import { ListFilter } from 'lucide-react';
import { lazy, type ReactNode, useMemo, useRef, useState } from 'react';
import type { Folds, GlobalView, Var } from '../../../solver-worker/api.ts';
import { Listing } from '../../common/aliases.ts';
import { useFeaturedCall } from '../../common/chosen-global.ts';
import { count, type Wording } from '../../narration/wording.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { IconButton } from '../../ui/Button.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { ExportMenu } from '../../ui/export/ExportMenu.tsx';
import { Menu, MenuCheck } from '../../ui/Menu.tsx';
import { Term } from '../../ui/Term.tsx';
import { MoveList } from '../moves/MoveList.tsx';
import { usePick } from '../moves/pick.ts';
import { DomainGrid } from './DomainGrid.tsx';
import './domains.css';

const MovePopover = lazy(() => import('../moves/MovePopover.tsx'));

/** Up to this many variables are all shown, and need no filter. */
const FEW = 10;

interface Filter {
  readonly text: string;
  readonly helpers: boolean;
  readonly only: ReadonlySet<Var> | null;
}

/** The user's variables first. A helper is shown unasked if a global or an unfolded call is over it. */
function shownVariables(listing: Listing, folds: Folds, { text, helpers, only }: Filter): Var[] {
  const { variables } = listing.model;
  const globals = listing.model.globals.filter(({ constraint }) => !folds.callOf(constraint));
  const sourceOf = (entry: number): Var => listing.source(entry) ?? -1;
  const placeOf = (entry: number): number => {
    const alias = listing.alias(entry);
    return alias ? (alias.after ?? -1) + 0.5 : entry;
  };
  const inGlobals = new Set([...globals.flatMap(({ scope }) => scope), ...folds.revealed]);
  const sought = text.replaceAll(' ', '').toLowerCase();
  const matching = variables.flatMap(({ origin, label }, x) =>
    origin !== 'constant' &&
    !folds.ownerOf(x) &&
    (only?.has(sourceOf(x)) ?? true) &&
    label.replaceAll(' ', '').toLowerCase().includes(sought)
      ? [x]
      : [],
  );
  const isDeclared = (x: Var): boolean => variables[x].origin === 'declared';
  const isWanted = (x: Var): boolean => helpers || sought !== '' || inGlobals.has(x);
  const shown = [
    ...matching.filter(isDeclared).sort((a, b) => placeOf(a) - placeOf(b)),
    ...matching.filter((x) => !isDeclared(x) && isWanted(x)),
  ];
  if (shown.length <= FEW) return shown;
  // In a long list, what the watches lie on must not be scrolled out of sight.
  const reified = new Set(globals.flatMap(({ scope, mode }) => (mode === 'posted' ? [] : scope)));
  const isLater = (x: Var): number => Number(!reified.has(sourceOf(x)));
  return shown.sort((a, b) => isLater(a) - isLater(b));
}

interface VariablesMenuProps {
  readonly helperCount: number;
  readonly helpers: boolean;
  readonly onHelpers: (shown: boolean) => void;
  /** Null when no constraint is on stage. */
  readonly only: boolean | null;
  readonly onOnly: (only: boolean) => void;
}

function VariablesMenu({
  helperCount,
  helpers,
  onHelpers,
  only,
  onOnly,
}: VariablesMenuProps): ReactNode {
  if (helperCount === 0 && only === null) return null;
  return (
    <Menu
      align="end"
      trigger={
        <IconButton icon={ListFilter} size="small" label="Choose variables" data-export="omit" />
      }
    >
      {helperCount > 0 && (
        <MenuCheck
          checked={helpers}
          onChange={onHelpers}
          hint={`${count(helperCount)} made by the compiler or a propagator`}
        >
          Helper variables
        </MenuCheck>
      )}
      {only !== null && (
        <MenuCheck checked={only} onChange={onOnly}>
          Only the constraint on stage
        </MenuCheck>
      )}
    </Menu>
  );
}

interface DomainsViewProps {
  readonly say: Wording;
  readonly featured: GlobalView | null;
  readonly growth: number;
}

export function DomainsView({ say, featured, growth }: DomainsViewProps): ReactNode {
  const listing = useMemo(() => new Listing(say.model), [say]);
  const { model } = listing;
  const pick = usePick((picked) => picked.pick);
  const view = useRef<HTMLDivElement>(null);
  const [typed, setTyped] = useState('');
  const [helpersChoice, setHelpers] = useState<boolean | null>(null);
  const [onlyFeatured, setOnlyFeatured] = useState(false);

  const { total, declared } = useMemo(
    () => ({
      total: model.variables.filter(
        ({ origin }, x) => origin !== 'constant' && !say.folds.ownerOf(x),
      ).length,
      declared: model.variables.filter(({ origin }) => origin === 'declared').length,
    }),
    [model, say],
  );
  const filtered = total > FEW;
  const text = filtered ? typed : '';
  const helpers = !filtered || (helpersChoice ?? declared === 0);
  const call = useFeaturedCall();
  const onStage = useMemo(() => {
    if (featured !== null) return new Set([...featured.scope, featured.b]);
    return call && new Set([...call.scope, ...call.inner]);
  }, [featured, call]);
  const only = filtered && onlyFeatured ? onStage : null;
  const variables = useMemo(
    () => shownVariables(listing, say.folds, { text, helpers, only }),
    [listing, say, text, helpers, only],
  );

  return (
    <section className="view" aria-label="Variables" data-stage-part="domains">
      <div className="view-head">
        <h2>
          <Term id="domain">Domains</Term>
        </h2>
        {filtered && (
          <>
            <input
              className="field domain-filter"
              type="search"
              aria-label="Filter variables"
              placeholder={`Filter ${count(variables.length)}`}
              data-export="omit"
              value={typed}
              onChange={(change) => setTyped(change.target.value)}
            />
            <VariablesMenu
              helperCount={total - declared}
              helpers={helpers}
              onHelpers={setHelpers}
              only={onStage && onlyFeatured}
              onOnly={setOnlyFeatured}
            />
          </>
        )}
        <ExportMenu name="domains" target={view} />
      </div>
      <div ref={view} className="domain-area">
        {variables.length > 0 ? (
          <DomainGrid variables={variables} say={listing} growth={growth} />
        ) : total > 0 ? (
          <EmptyState title="No variable matches" />
        ) : (
          <EmptyState title="No variables">
            The compiler settled them all, or found that the model has no solution.
          </EmptyState>
        )}
      </div>
      {total > 0 && <MoveList say={say} />}
      <Boundary name="The moves">{pick !== null && <MovePopover say={say} pick={pick} />}</Boundary>
    </section>
  );
}
