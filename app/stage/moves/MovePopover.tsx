import { Popover as Radix } from 'radix-ui';
import { type ReactNode, useMemo } from 'react';
import type { Frame } from '../../../solver-worker/api.ts';
import type { Wording } from '../../narration/wording.ts';
import { MoveChoices } from './MoveChoices.tsx';
import { closePick, usePick } from './pick.ts';
import './moves.css';

export default function MovePopover({
  say,
  frame,
}: {
  readonly say: Wording;
  readonly frame: Frame;
}): ReactNode {
  const pick = usePick((picked) => picked.pick);
  const anchor = useMemo(() => pick && { current: pick.anchor }, [pick]);
  if (pick === null || anchor === null) return null;
  return (
    <Radix.Root open onOpenChange={closePick}>
      <Radix.Anchor virtualRef={anchor} />
      <Radix.Portal>
        <Radix.Content
          className="floating move-choices"
          aria-label={`Moves on ${say.name(pick.variable)}`}
          align="start"
          sideOffset={6}
          collisionPadding={8}
          onCloseAutoFocus={() => pick.returnTo?.focus()}
        >
          <MoveChoices
            key={`${pick.variable} ${pick.value}`}
            pick={pick}
            say={say}
            domain={frame.domains[pick.variable]}
          />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
