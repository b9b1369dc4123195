import { ChevronDown, X } from 'lucide-react';
import { type ComponentType, lazy, type ReactNode } from 'react';
import { useSolving } from '../common/solving.ts';
import { Welcome } from '../stage/Legend.tsx';
import { StepsPanel } from '../steps/StepsPanel.tsx';
import { Boundary } from '../ui/Boundary.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { closeTool, openSideTab, type Tool, TOOLS, useLayout } from '../ui/layout.ts';
import { Menu, MenuItem } from '../ui/Menu.tsx';
import { type Tab, Tabs } from '../ui/Tabs.tsx';

type TabId = 'steps' | 'why' | 'search' | Tool;

const TABS: readonly Tab<TabId>[] = [
  { id: 'steps', label: 'Steps' },
  { id: 'why', label: 'Why' },
  { id: 'search', label: 'Search' },
];

const TOOL_WORDS: Readonly<Record<Tool, readonly [label: string, hint: string]>> = {
  results: ['Results', 'What Solve has found'],
  compare: ['Compare', 'This model under two settings, side by side'],
  workbench: ['Workbench', 'Write a constraint of your own, and audit it'],
};

const SolutionsPanel = lazy(() => import('../steps/SolutionsPanel.tsx'));
const SearchPanel = lazy(() => import('../debugger/SearchPanel.tsx'));
const WhyPanel = lazy(() => import('../debugger/why/WhyPanel.tsx'));
const ExplainPanel = lazy(() => import('../explain/ExplainPanel.tsx'));

const PANELS: Record<TabId, ComponentType> = {
  steps: () => <StepsPanel welcome={<Welcome />} />,
  why: () => <ExplainPanel stepwise={<WhyPanel />} />,
  search: () => <SearchPanel solutions={<SolutionsPanel />} />,
  results: lazy(() => import('../solve/SolvePanel.tsx')),
  compare: lazy(() => import('../debugger/compare/ComparePanel.tsx')),
  workbench: lazy(() => import('../workbench/WorkbenchPanel.tsx')),
};

function ToolsMenu(): ReactNode {
  const hasResults = useSolving((solving) => solving.hasResults);
  return (
    <Menu
      align="end"
      trigger={
        <Button variant="quiet" size="small">
          Tools <ChevronDown aria-hidden />
        </Button>
      }
    >
      {TOOLS.filter((tool) => tool !== 'results' || hasResults).map((tool) => (
        <MenuItem key={tool} hint={TOOL_WORDS[tool][1]} onSelect={() => openSideTab(tool)}>
          {TOOL_WORDS[tool][0]}
        </MenuItem>
      ))}
    </Menu>
  );
}

/** Three questions about the run: what happened, why, and where the search went. And one tool. */
export function SidePane(): ReactNode {
  const { sideTab, searchView, tool } = useLayout();
  const tab = sideTab === searchView ? 'search' : (sideTab as TabId);
  const Panel = PANELS[tab];
  const guest = tool && { id: tool, label: TOOL_WORDS[tool][0] };
  const actions = (
    <>
      {guest && (
        <IconButton
          className="tab-close"
          icon={X}
          size="small"
          label={`Close ${guest.label}`}
          onClick={() => closeTool(guest.id)}
        />
      )}
      <ToolsMenu />
    </>
  );
  return (
    <section className="pane side-pane" aria-label="Details">
      <Tabs
        label="Details"
        tabs={guest ? [...TABS, guest] : TABS}
        value={tab}
        onChange={(id) => openSideTab(id === 'search' ? searchView : id)}
        actions={actions}
      >
        <Boundary key={tab} name="This tab">
          <Panel />
        </Boundary>
      </Tabs>
    </section>
  );
}
