import { Pin } from 'lucide-react';
import { ToggleGroup } from 'radix-ui';
import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import { valueOfCall } from '../../../solver-worker/api.ts';
import { type Card, cardsOf, chooseGlobal, useChoice } from '../../common/chosen-global.ts';
import { count, type Wording } from '../../narration/wording.ts';
import { useFrame } from '../../run/store.ts';
import { Badge } from '../../ui/Badge.tsx';
import { IconButton } from '../../ui/Button.tsx';
import { useSize } from '../../ui/measure.ts';
import { releaseFocus } from '../../ui/release-focus.ts';

/** Up to this many are named; more are numbered unless they have nicknames, and only those near the chosen one drawn. */
const MAX_NAMED = 6;
const MAX_DRAWN = 60;

/** Each global by its B, its nickname or its kind, and by the index alone if the Bs are one array. */
function shortNames(cards: readonly Card[], { model }: Wording): string[] {
  const { variables } = model;
  const views = [...model.globals, ...model.calls];
  const nicknames = cards.map(({ index }) => views[index].nickname);
  if (cards.length > MAX_NAMED && !nicknames.some(Boolean)) return [];
  const bs = cards.map(({ b }) =>
    b !== null && variables[b].origin === 'declared' ? variables[b] : null,
  );
  const areOneArray = bs.every((b) => b !== null && b.array !== null && b.array === bs[0]?.array);
  const names = bs.map((b, at) =>
    b === null
      ? (nicknames[at] ?? cards[at].name)
      : ((areOneArray ? /\[(.+)\]$/.exec(b.label)?.[1] : null) ?? b.label),
  );
  const uses = new Map<string, number>();
  for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
  return names.map((name, at) => {
    if (uses.get(name) === 1) return name;
    // A bare number after `d = 3` would read as part of it.
    return nicknames[at] ? `${name} (${at + 1})` : `${name} ${at + 1}`;
  });
}

/** Every global constraint's B at a glance, and the choice of the one on stage. */
export default function GlobalChooser({ say }: { readonly say: Wording }): ReactNode {
  // A letter for each global's B: as a string it compares equal between steps.
  const truths = useFrame((frame) => {
    const { globals, domains } = frame.answer ?? frame;
    const bs = [
      ...globals.map(({ b }) => b),
      ...say.model.calls.map((call) => valueOfCall(call, domains)),
    ];
    return bs.map((b) => (b === null ? '?' : b ? 't' : 'f')).join('');
  });
  const { index, pinned } = useChoice();
  const strip = useRef<HTMLDivElement>(null);
  const cards = cardsOf(say);
  const names = useMemo(() => shortNames(cards, say), [cards, say]);
  const place = cards.findIndex((card) => card.index === index);
  const nameOf = (at: number): string | number => names[at] ?? at + 1;
  const first = Math.max(0, Math.min(place - MAX_DRAWN / 2, cards.length - MAX_DRAWN));

  const { width } = useSize(strip);
  useEffect(() => {
    // Once every view has made its changes, reading places costs no further layout.
    const request = requestAnimationFrame(() => {
      const chosen = strip.current?.querySelector<HTMLElement>('[aria-checked="true"]');
      if (chosen)
        strip.current?.scrollTo({ left: chosen.offsetLeft - (width - chosen.offsetWidth) / 2 });
    });
    return () => cancelAnimationFrame(request);
  }, [index, width]);

  return (
    <div className="chooser">
      {cards.length > MAX_NAMED && <span className="muted">{count(cards.length)} globals</span>}
      <ToggleGroup.Root
        ref={strip}
        type="single"
        className="chooser-strip"
        aria-label="Global constraints"
        value={String(index)}
        onValueChange={(at) => at !== '' && chooseGlobal(Number(at))}
      >
        {cards.slice(first, first + MAX_DRAWN).map(({ index: card, label, isReified }, offset) => {
          const at = first + offset;
          const b = truths[card] === '?' ? null : truths[card] === 't';
          return (
            <ToggleGroup.Item
              key={card}
              value={String(card)}
              className="chooser-item"
              title={label}
              aria-label={`${nameOf(at)}:  ${label}${isReified ? `, ${b ?? 'open'}` : ''}`}
              onClick={releaseFocus}
            >
              <Badge tone={b === null || !isReified ? 'open' : b ? 'true' : 'false'}>
                {b === null && isReified && <span>?</span>}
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
