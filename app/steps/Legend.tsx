import type { ReactNode } from 'react';
import { WATCH_TAGS } from '../stage/domains/watch-marks.ts';
import './steps.css';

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

export function Legend(): ReactNode {
  return (
    <ul className="legend">
      {ENTRIES.map(({ state, watch, fired, text }) => (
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
