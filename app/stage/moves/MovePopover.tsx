import { Popover as Radix } from 'radix-ui';
import { type ReactNode, useMemo } from 'react';
import type { Wording } from '../../narration/wording.ts';
import { useFrame } from '../../run/store.ts';
import { MoveChoices } from './MoveChoices.tsx';
import { closePick, type Pick } from './pick.ts';
import './moves.css';

interface MovePopoverProps {
  readonly say: Wording;
  readonly pick: Pick;
}

export default function MovePopover({ say, pick }: MovePopoverProps): ReactNode {
  const domain = useFrame((frame) => (frame.answer ?? frame).domains[pick.variable]);
  const isAnswer = useFrame(({ answer }) => answer !== null);
  const anchor = useMemo(() => ({ current: pick.anchor }), [pick]);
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
            domain={domain}
            isAnswer={isAnswer}
          />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
