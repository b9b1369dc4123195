import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { NogoodRow } from '../../../solver-worker/api.ts';
import { count, type Wording } from '../../narration/wording.ts';
import { useSize } from '../../ui/measure.ts';
import { NogoodLink } from '../NogoodLink.tsx';

/** Of a longer nogood, only so many atoms and the watched ones are shown at first. */
const MOST_SHOWN = 8;

interface NogoodItemProps {
  readonly row: NogoodRow;
  readonly isActing: boolean;
  readonly say: Wording;
}

export function NogoodItem({ row, isActing, say }: NogoodItemProps): ReactNode {
  const { number, atoms, truths, watches, prunings, failures, isForgotten } = row;
  const [isWhole, setWhole] = useState(false);
  const shown = [...atoms.keys()].filter((i) => isWhole || i < MOST_SHOWN || watches.includes(i));
  const list = useRef<HTMLParagraphElement>(null);
  const { width } = useSize(list);

  // The rings lie above the atoms, so that one can travel from atom to atom.
  useLayoutEffect(() => {
    list.current?.querySelectorAll<HTMLElement>('.watch-ring').forEach((ring, i) => {
      const atom = list.current?.querySelector<HTMLElement>(`[data-atom="${watches[i]}"]`);
      if (!atom) return;
      const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = atom;
      ring.style.cssText = `left:${offsetLeft}px;top:${offsetTop}px;width:${offsetWidth}px;height:${offsetHeight}px`;
    });
  }, [watches, isWhole, width]);
  useEffect(() => {
    if (isActing) list.current?.parentElement?.scrollIntoView({ block: 'nearest' });
  }, [isActing]);

  return (
    <li aria-current={isActing}>
      <NogoodLink number={number}>{count(number)}</NogoodLink>
      <p ref={list} className="nogood-atoms">
        {shown.map((i) => (
          <span key={i} className="nogood-atom" data-atom={i} data-truth={truths[i]}>
            {say.fact(atoms[i])}
            <span className="visually-hidden">
              {` (${truths[i] ?? 'open'}${watches.includes(i) ? ', watched' : ''})`}
            </span>
          </span>
        ))}
        {shown.length < atoms.length && (
          <button type="button" className="debug-link" onClick={() => setWhole(true)}>
            {count(atoms.length - shown.length)} more
          </button>
        )}
        {watches.map((_, i) => (
          <span key={i} className="watch-ring" />
        ))}
      </p>
      <small>
        <span>{count(prunings, 'pruning')}</span>
        {failures > 0 && <span>{count(failures, 'failure')}</span>}
        {isForgotten && <span>forgotten</span>}
      </small>
    </li>
  );
}
