import { Pin } from 'lucide-react';
import { ToggleGroup } from 'radix-ui';
import { type ReactNode, useEffect, useRef } from 'react';
import { chooseGlobal, useChoice } from '../../common/chosen-global.ts';
import { count, type Wording } from '../../narration/wording.ts';
import { useFrame } from '../../run/store.ts';
import { Badge } from '../../ui/Badge.tsx';
import { IconButton } from '../../ui/Button.tsx';
import { releaseFocus } from '../../ui/release-focus.ts';

/** Up to this many are named; more are numbered, and only those near the chosen one drawn. */
const MAX_NAMED = 6;
const MAX_DRAWN = 60;

/** Each global by its B or else by its kind, and by the index alone if the Bs are one array. */
function shortNames({ model: { globals, variables } }: Wording): string[] {
  if (globals.length > MAX_NAMED) return [];
  const bs = globals.map(({ b }) => variables[b]);
  const indices = bs.map(({ label }) => /\[(.+)\]$/.exec(label)?.[1]);
  const areOneArray = bs.every(
    ({ array, origin }) => origin === 'declared' && array !== null && array === bs[0].array,
  );
  const names = bs.map(({ origin, label }, at) =>
    origin !== 'declared' ? globals[at].name : areOneArray ? (indices[at] ?? label) : label,
  );
  return names.map((name, at) =>
    names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} ${at + 1}`,
  );
}

/** Every global constraint's B at a glance, and the choice of the one on stage. */
export default function GlobalChooser({ say }: { readonly say: Wording }): ReactNode {
  // A letter for each global's B: as a string it compares equal between steps.
  const truths = useFrame((frame) =>
    (frame.answer ?? frame).globals.map(({ b }) => (b === null ? '?' : b ? 't' : 'f')).join(''),
  );
  const { index, pinned } = useChoice();
  const strip = useRef<HTMLDivElement>(null);
  const { globals } = say.model;
  const names = shortNames(say);
  const nameOf = (at: number): string | number => names[at] ?? at + 1;
  const first = Math.max(0, Math.min(index - MAX_DRAWN / 2, globals.length - MAX_DRAWN));

  useEffect(() => {
    const chosen = strip.current?.querySelector<HTMLElement>('[aria-checked="true"]');
    if (chosen)
      strip.current?.scrollTo({ left: chosen.offsetLeft - strip.current.clientWidth / 2 });
  }, [index]);

  return (
    <div className="chooser">
      {globals.length > MAX_NAMED && <span className="muted">{count(globals.length)} globals</span>}
      <ToggleGroup.Root
        ref={strip}
        type="single"
        className="chooser-strip"
        aria-label="Global constraints"
        value={String(index)}
        onValueChange={(at) => at !== '' && chooseGlobal(Number(at))}
      >
        {globals.slice(first, first + MAX_DRAWN).map(({ label, constraint, knownB }, offset) => {
          const at = first + offset;
          const b = truths[at] === '?' ? null : truths[at] === 't';
          return (
            <ToggleGroup.Item
              key={constraint}
              value={String(at)}
              className="chooser-item"
              title={label}
              aria-label={`${nameOf(at)}:  ${label}, ${b ?? 'open'}`}
              onClick={releaseFocus}
            >
              <Badge tone={b === null || knownB !== null ? 'open' : b ? 'true' : 'false'}>
                {b === null && <span>?</span>}
                <code>{nameOf(at)}</code>
              </Badge>
            </ToggleGroup.Item>
          );
        })}
      </ToggleGroup.Root>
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
