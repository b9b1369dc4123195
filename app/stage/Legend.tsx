import type { ReactNode } from 'react';
import { hasChecks } from '../common/chosen-global.ts';
import { useWording } from '../common/use-wording.ts';
import { Term } from '../ui/Term.tsx';
import { WATCH_TAGS } from './domains/watch-marks.ts';
import './legend.css';

interface Entry {
  readonly state: 'possible' | 'fixed' | 'removed';
  readonly watch?: keyof typeof WATCH_TAGS;
  readonly fired?: boolean;
  readonly text: string;
}

const ENTRIES: readonly Entry[] = [
  { state: 'possible', text: 'Still possible' },
  { state: 'fixed', text: 'The only value left' },
  { state: 'removed', text: 'Removed: click it to ask why' },
  { state: 'possible', watch: 'entailment', text: 'Watched by the entailment check' },
  { state: 'possible', watch: 'disentailment', text: 'Watched by the disentailment check' },
  { state: 'possible', watch: 'posted', text: 'Watched by what was posted' },
  { state: 'removed', watch: 'entailment', fired: true, text: 'A watch that has fired' },
];

export function Legend({ watches = true }: { readonly watches?: boolean }): ReactNode {
  return (
    <ul className="legend">
      {ENTRIES.filter(({ watch }) => watches || !watch).map(({ state, watch, fired, text }) => (
        <li key={text}>
          <span className="legend-sample" aria-hidden>
            <span className="domain-cell" data-tone="accent" data-state={state}>
              3
            </span>
            {watch && (
              <span className="watch-ring" data-owner={watch} data-fired={fired}>
                <span className="watch-tag">{WATCH_TAGS[watch]}</span>
              </span>
            )}
          </span>
          {text}
        </li>
      ))}
    </ul>
  );
}

export function Welcome(): ReactNode {
  const say = useWording();
  const checked = say === null || hasChecks(say);
  return (
    <div className="welcome">
      <h2>How to read the stage</h2>
      {checked ? (
        <>
          <p>
            A Boolean B stands for a whole constraint. As <Term id="propagation">propagation</Term>{' '}
            removes values, two checks ask whether the constraint is now sure to hold, or sure to
            fail. Either answer decides B.
          </p>
          <p>
            Until then each check keeps a <Term id="witness">witness</Term> for its “not yet”, and
            sleeps until one of the values that it <Term id="watch">watches</Term> is lost.
          </p>
        </>
      ) : (
        <p>
          <Term id="propagation">Propagation</Term> removes the values that a constraint rules out,
          and search tries those that are left.
          {say.model.calls.length > 0 &&
            ' A decomposed constraint acts as one, until you unfold it on its card.'}
        </p>
      )}
      <Legend watches={checked} />
      <p className="muted">The steps will be listed here as you take them.</p>
    </div>
  );
}
