import { type ReactNode, useEffect } from 'react';
import { Group, Panel, Separator, useGroupRef } from 'react-resizable-panels';

/** Of the width, in percent. */
export type Shares = Readonly<Record<'model' | 'middle' | 'side', number>>;

interface PaneDividersProps {
  readonly shares: Shares;
  readonly onChange: (shares: Shares) => void;
}

/**
 * Empty panels that lie over the panes, with a divider in each gap. The panes are not inside them,
 * so that the first screen can do without the library.
 */
export default function PaneDividers({ shares, onChange }: PaneDividersProps): ReactNode {
  const group = useGroupRef();
  useEffect(() => void group.current?.setLayout(shares), [group, shares]);
  return (
    <Group
      className="pane-dividers"
      groupRef={group}
      defaultLayout={shares}
      onLayoutChange={({ model, middle, side }) => {
        if (model !== shares.model || side !== shares.side) onChange({ model, middle, side });
      }}
    >
      <Panel id="model" minSize={180} collapsible />
      <Separator className="pane-gap" aria-label="Width of the editor" />
      <Panel id="middle" minSize={340} />
      <Separator className="pane-gap" aria-label="Width of the details" />
      <Panel id="side" minSize={240} collapsible />
    </Group>
  );
}
