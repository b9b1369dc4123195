import { Check, type LucideIcon } from 'lucide-react';
import { DropdownMenu as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import './overlays.css';

interface MenuProps {
  /** A Button or an IconButton. */
  readonly trigger: ReactElement;
  readonly align?: 'start' | 'end';
  readonly onOpenChange?: (open: boolean) => void;
  readonly children: ReactNode;
}

export function Menu({ trigger, align = 'start', onOpenChange, children }: MenuProps): ReactNode {
  return (
    <Radix.Root modal={false} onOpenChange={onOpenChange}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className="floating menu" align={align} sideOffset={6} collisionPadding={8}>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface ItemTextProps {
  /** A second, quieter line. */
  readonly hint?: ReactNode;
  readonly shortcut?: string;
  readonly children: ReactNode;
}

function ItemText({ hint, shortcut, children }: ItemTextProps): ReactNode {
  return (
    <>
      <span className="menu-text">
        {children}
        {hint && <small>{hint}</small>}
      </span>
      {shortcut && <kbd aria-hidden>{shortcut}</kbd>}
    </>
  );
}

interface MenuItemProps extends ItemTextProps {
  readonly icon?: LucideIcon;
  readonly disabled?: boolean;
  readonly onSelect: () => void;
}

export function MenuItem({ icon: Icon, disabled, onSelect, ...text }: MenuItemProps): ReactNode {
  return (
    <Radix.Item className="menu-item" disabled={disabled} onSelect={onSelect}>
      {Icon && <Icon aria-hidden />}
      <ItemText {...text} />
    </Radix.Item>
  );
}

interface MenuCheckProps extends ItemTextProps {
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

/** Leaves the menu open, since several are often set in a row. */
export function MenuCheck({ checked, onChange, ...text }: MenuCheckProps): ReactNode {
  return (
    <Radix.CheckboxItem
      className="menu-item"
      checked={checked}
      onCheckedChange={onChange}
      onSelect={(event) => event.preventDefault()}
    >
      <span className="menu-box">{checked && <Check aria-hidden />}</span>
      <ItemText {...text} />
    </Radix.CheckboxItem>
  );
}

export function MenuLabel({ children }: { readonly children: ReactNode }): ReactNode {
  return <Radix.Label className="menu-label">{children}</Radix.Label>;
}

export function MenuSeparator(): ReactNode {
  return <Radix.Separator className="menu-separator" />;
}
