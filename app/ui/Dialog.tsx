import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { type ReactNode, useRef } from 'react';
import { Button } from './Button.tsx';
import './overlays.css';

interface DialogProps {
  readonly title: string;
  readonly open: boolean;
  readonly onOpenChange: (open: boolean) => void;
  readonly size?: 'normal' | 'wide';
  /** Buttons, the main one last. */
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export function Dialog({
  title,
  size = 'normal',
  actions,
  children,
  ...state
}: DialogProps): ReactNode {
  // Radix returns the focus to a trigger, and these dialogs are opened from anywhere.
  const opener = useRef<Element | null>(null);
  return (
    <Radix.Root {...state}>
      <Radix.Portal>
        <Radix.Overlay className="scrim" />
        <Radix.Content
          className={`dialog dialog-${size}`}
          aria-describedby={undefined}
          onOpenAutoFocus={() => (opener.current = document.activeElement)}
          onCloseAutoFocus={() => opener.current instanceof HTMLElement && opener.current.focus()}
        >
          <div className="dialog-head">
            <Radix.Title>{title}</Radix.Title>
            <Radix.Close asChild>
              <Button variant="quiet" className="button-icon" icon={X} aria-label="Close" />
            </Radix.Close>
          </div>
          <div className="dialog-body" tabIndex={0}>
            {children}
          </div>
          {actions && <div className="dialog-actions">{actions}</div>}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
