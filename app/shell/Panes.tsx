import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { EditorPane } from '../editor/EditorPane.tsx';
import { LessonBar } from '../lessons/LessonBar.tsx';
import { SidePane } from './SidePane.tsx';

export function Panes(): ReactNode {
  return (
    <Group className="panes">
      <Panel defaultSize="27%">
        <section className="pane" aria-label="Model">
          <EditorPane />
        </section>
      </Panel>
      <Separator className="pane-gap" />
      <Panel>
        <LessonBar />
      </Panel>
      <Separator className="pane-gap" />
      <Panel defaultSize="35%">
        <SidePane />
      </Panel>
    </Group>
  );
}
