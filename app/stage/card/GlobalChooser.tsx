import { Pin } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import type { GlobalState } from '../../../solver-worker/api.ts';
import { count, type Wording } from '../../narration/wording.ts';
import { Badge } from '../../ui/Badge.tsx';
import { IconButton } from '../../ui/Button.tsx';
import { chooseGlobal, useChoice } from '../chosen-global.ts';
import { bName } from './b-name.ts';

/** Up to this many are named; more are numbered, and only those near the chosen one drawn. */
const MAX_NAMED = 5;
const MAX_DRAWN = 60;

interface GlobalChooserProps {
  readonly say: Wording;
  readonly states: readonly GlobalState[];
}

/** Every global constraint's B at a glance, and the choice of the one on stage. */
export function GlobalChooser({ say, states }: GlobalChooserProps): ReactNode {
  const { index, pinned } = useChoice();
  const strip = useRef<HTMLDivElement>(null);
  const { globals } = say.model;
  const names =
    globals.length > MAX_NAMED
      ? []
      : globals.map((global) => (bName(global, say) === 'B' ? global.name : bName(global, say)));
  const nameOf = (at: number): string | number =>
    names.length === 0
      ? at + 1
      : names.indexOf(names[at]) === names.lastIndexOf(names[at])
        ? names[at]
        : `${names[at]} ${at + 1}`;
  const first = Math.max(0, Math.min(index - MAX_DRAWN / 2, globals.length - MAX_DRAWN));

  useEffect(() => {
    const chosen = strip.current?.querySelector<HTMLElement>('[aria-pressed="true"]');
    if (chosen)
      strip.current?.scrollTo({ left: chosen.offsetLeft - strip.current.clientWidth / 2 });
  }, [index]);

  return (
    <div className="chooser">
      {globals.length > MAX_NAMED && <span className="muted">{count(globals.length)} globals</span>}
      <div ref={strip} className="chooser-strip" role="group" aria-label="Global constraints">
        {globals.slice(first, first + MAX_DRAWN).map(({ label, constraint, knownB }, offset) => {
          const at = first + offset;
          const { b } = states[at];
          return (
            <button
              key={constraint}
              type="button"
              className="chooser-item"
              title={label}
              aria-label={`${nameOf(at)}:  ${label}, ${b ?? 'open'}`}
              aria-pressed={at === index}
              onClick={() => chooseGlobal(at)}
            >
              <Badge tone={b === null || knownB !== null ? 'open' : b ? 'true' : 'false'}>
                {b === null && <span>?</span>}
                <code>{nameOf(at)}</code>
              </Badge>
            </button>
          );
        })}
      </div>
      <IconButton
        icon={Pin}
        size="small"
        label="Keep this constraint on stage"
        aria-pressed={pinned}
        data-export="omit"
        onClick={() => useChoice.setState({ pinned: !pinned })}
      />
    </div>
  );
}
