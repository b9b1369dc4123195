import { Tabs as Radix } from 'radix-ui';
import type { ReactNode } from 'react';
import { releaseFocus } from './release-focus.ts';
import './controls.css';

export interface Tab<Id extends string> {
  readonly id: Id;
  readonly label: ReactNode;
}

interface TabsProps<Id extends string> {
  readonly label: string;
  readonly tabs: readonly Tab<Id>[];
  readonly value: Id;
  readonly onChange: (id: Id) => void;
  /** Controls at the end of the strip. */
  readonly actions?: ReactNode;
  /** The chosen tab's content. It is a flex column that fills the remaining height. */
  readonly children: ReactNode;
}

export function Tabs<Id extends string>({
  label,
  tabs,
  value,
  onChange,
  actions,
  children,
}: TabsProps<Id>): ReactNode {
  return (
    <Radix.Root className="tabs" value={value} onValueChange={(id) => onChange(id as Id)}>
      <div className="tabs-strip">
        <Radix.List className="tabs-list" aria-label={label}>
          {tabs.map((tab) => (
            <Radix.Trigger key={tab.id} className="tab" value={tab.id} onClick={releaseFocus}>
              {tab.label}
            </Radix.Trigger>
          ))}
        </Radix.List>
        {actions}
      </div>
      <Radix.Content className="tabs-panel" value={value}>
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}
