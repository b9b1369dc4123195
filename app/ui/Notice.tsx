import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './Button.tsx';
import './messages.css';

const LOOKS = {
  info: { tone: 'accent', Icon: Info },
  success: { tone: 'true', Icon: CircleCheck },
  warning: { tone: 'warning', Icon: TriangleAlert },
  error: { tone: 'false', Icon: CircleAlert },
} as const;

interface NoticeProps {
  readonly kind?: keyof typeof LOOKS;
  /** Errors and warnings are alerts unless told otherwise. */
  readonly role?: 'alert' | 'note';
  readonly actions?: ReactNode;
  readonly onDismiss?: () => void;
  readonly children: ReactNode;
}

export function Notice({
  kind = 'info',
  role = kind === 'error' || kind === 'warning' ? 'alert' : 'note',
  actions,
  onDismiss,
  children,
}: NoticeProps): ReactNode {
  const { tone, Icon } = LOOKS[kind];
  return (
    <div
      className="notice"
      data-tone={tone}
      role={role}
      aria-live={role === 'note' ? 'polite' : undefined}
    >
      <Icon aria-hidden />
      <div className="notice-text">{children}</div>
      {actions}
      {onDismiss && <IconButton icon={X} size="small" label="Dismiss" onClick={onDismiss} />}
    </div>
  );
}
