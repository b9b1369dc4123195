import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { rangesContain } from '../../../solver-worker/api.ts';
import type { Wording } from '../../narration/wording.ts';
import { useFrame } from '../../run/store.ts';
import { type Intent, intentOfClick, KEY_INTENTS, pickValue } from '../moves/pick.ts';
import { nextTarget, type Target } from './target-cursor.ts';
import './targets.css';

interface TargetsProps {
  readonly label: string;
  /** A shape's `data-target` is an index into these. */
  readonly targets: readonly Target[];
  readonly say: Wording;
  /** The drawing. */
  readonly children: ReactNode;
}

/** Gives a drawing the moves of the domains, by the same clicks and keys. */
export function Targets({ label, targets, say, children }: TargetsProps): ReactNode {
  const area = useRef<HTMLDivElement>(null);
  const [wanted, setCursor] = useState<number | null>(null);
  const cursor = wanted === null ? null : Math.min(wanted, targets.length - 1);
  const shapeAt = (index: number | null): Element | null =>
    index === null ? null : (area.current?.querySelector(`[data-target="${index}"]`) ?? null);

  // After every render, since the pen may have replaced the shape.
  useLayoutEffect(() => {
    const shape = shapeAt(cursor);
    shape?.setAttribute('data-cursor', '');
    return () => shape?.removeAttribute('data-cursor');
  });

  function pick(index: number, intent: Intent, returnTo: HTMLElement | null): void {
    const { variable, value = null } = targets[index];
    const anchor = shapeAt(index);
    if (anchor === null || say.model.variables[variable].origin === 'constant') return;
    pickValue({ variable, value, typed: value === null, anchor, returnTo }, intent);
  }

  function onClick(click: MouseEvent): void {
    const index = (click.target as SVGElement).dataset.target;
    if (index === undefined) return;
    click.preventDefault();
    pick(Number(index), intentOfClick(click), null);
  }

  function onKeyDown(press: KeyboardEvent): void {
    if (cursor === null || press.ctrlKey || press.metaKey || press.altKey) return;
    const moved = nextTarget(targets, cursor, press.key);
    const intent = KEY_INTENTS[press.key];
    if (moved !== null) {
      setCursor(moved);
      shapeAt(moved)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    } else if (intent !== undefined) pick(cursor, intent, area.current);
    else return;
    press.preventDefault();
  }

  const first = (): number => targets.findIndex(({ row, column }) => row === 0 && column === 0);
  return (
    <div
      ref={area}
      className="targets"
      role="application"
      aria-label={`${label}. The arrow keys go from place to place, and Enter offers the moves.`}
      tabIndex={0}
      // A click leaves the focus alone, so that the arrow keys go on stepping.
      onMouseDown={(down) => down.preventDefault()}
      onFocus={() => setCursor(cursor ?? first())}
      onClick={onClick}
      onContextMenu={onClick}
      onKeyDown={onKeyDown}
    >
      {children}
      {cursor !== null && <Reading target={targets[cursor]} say={say} />}
    </div>
  );
}

/** What is under the cursor, for those who cannot see it. */
function Reading({ target, say }: { readonly target: Target; readonly say: Wording }): ReactNode {
  const { variable, value } = target;
  const domain = useFrame((frame) => (frame.answer ?? frame).domains[variable]);
  return (
    <span className="visually-hidden" role="status">
      {value === undefined
        ? `${say.name(variable)}: ${say.domain(variable, domain)}`
        : `${say.name(variable)} = ${say.value(variable, value)}, ${rangesContain(domain, value) ? 'possible' : 'removed'}`}
    </span>
  );
}
