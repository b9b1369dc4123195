import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Tooltip } from './Tooltip.tsx';
import './controls.css';

export interface ButtonProps extends ComponentProps<'button'> {
  readonly variant?: 'primary' | 'outline' | 'quiet';
  readonly size?: 'normal' | 'small';
  readonly icon?: LucideIcon;
}

export function Button({
  variant = 'outline',
  size = 'normal',
  icon: Icon,
  className = '',
  children,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={`button button-${variant} button-${size} ${className}`}
      {...rest}
    >
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  readonly icon: LucideIcon;
  /** Both the accessible name and the tooltip. */
  readonly label: string;
  readonly shortcut?: string;
}

export function IconButton({
  label,
  shortcut,
  className = '',
  ...rest
}: IconButtonProps): ReactNode {
  return (
    <Tooltip content={label} shortcut={shortcut}>
      <Button variant="quiet" aria-label={label} className={`button-icon ${className}`} {...rest} />
    </Tooltip>
  );
}
