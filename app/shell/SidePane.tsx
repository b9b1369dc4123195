import { type ComponentType, lazy, type ReactNode } from 'react';
import { useSolving } from '../common/solving.ts';
import { Welcome } from '../stage/Legend.tsx';
import { StepsPanel } from '../steps/StepsPanel.tsx';
import { Boundary } from '../ui/Boundary.tsx';
import { openSideTab, type SideTab, useLayout } from '../ui/layout.ts';
import { type Tab, Tabs } from '../ui/Tabs.tsx';

const TABS: readonly Tab<SideTab>[] = [
  { id: 'steps', label: 'Steps' },
  { id: 'solutions', label: 'Solutions' },
  { id: 'why', label: 'Why' },
  { id: 'tree', label: 'Search tree' },
  { id: 'compare', label: 'Compare' },
  { id: 'workbench', label: 'Workbench' },
];

const SteppedSolutions = lazy(() => import('../steps/SolutionsPanel.tsx'));
const SolvePanel = lazy(() => import('../solve/SolvePanel.tsx'));
const WhyPanel = lazy(() => import('../debugger/why/WhyPanel.tsx'));
const ExplainPanel = lazy(() => import('../explain/ExplainPanel.tsx'));

function Solutions(): ReactNode {
  const hasResults = useSolving((solving) => solving.hasResults);
  return hasResults ? <SolvePanel stepped={<SteppedSolutions />} /> : <SteppedSolutions />;
}

const PANELS: Record<SideTab, ComponentType> = {
  steps: () => <StepsPanel welcome={<Welcome />} />,
  solutions: Solutions,
  why: () => <ExplainPanel stepwise={<WhyPanel />} />,
  tree: lazy(() => import('../debugger/SearchPanel.tsx')),
  compare: lazy(() => import('../debugger/compare/ComparePanel.tsx')),
  workbench: lazy(() => import('../workbench/WorkbenchPanel.tsx')),
};

export function SidePane(): ReactNode {
  const tab = useLayout((layout) => layout.sideTab);
  const Panel = PANELS[tab];
  return (
    <section className="pane side-pane" aria-label="Details">
      <Tabs label="Details" tabs={TABS} value={tab} onChange={openSideTab}>
        <Boundary key={tab} name="This tab">
          <Panel />
        </Boundary>
      </Tabs>
    </section>
  );
}
