import type { ReactNode } from 'react';
import { showPane } from '../ui/layout.ts';
import { MenuItem, MenuLabel, MenuSeparator } from '../ui/Menu.tsx';
import { openDocument } from '../workspace/store.ts';
import { GALLERY } from './catalog.ts';
import { CourseContents } from './CourseContents.tsx';
import { exampleFiles } from './examples.ts';
import { EXERCISES, openExercise } from './exercises.ts';
import { WritingMenu } from './writing/WritingMenu.tsx';
import './lessons.css';

function openExample(id: string): void {
  showPane('stage');
  openDocument({ files: exampleFiles(id), origin: { kind: 'example', id } });
}

export default function Contents({
  onExperiment,
}: {
  readonly onExperiment: () => void;
}): ReactNode {
  return (
    <div className="lesson-contents">
      <CourseContents />
      <div>
        <MenuLabel>Gallery</MenuLabel>
        {GALLERY.map(({ model, title, story }) => (
          <MenuItem key={model} hint={story} onSelect={() => openExample(model)}>
            {title}
          </MenuItem>
        ))}
        <MenuSeparator />
        <MenuItem hint="Rerun the experiment of Fages and Soliman (2012)." onSelect={onExperiment}>
          Table 1, live
        </MenuItem>
      </div>
      <div>
        <MenuLabel>Write a propagator</MenuLabel>
        {EXERCISES.map(({ id, title }, i) => (
          <MenuItem key={id} onSelect={() => openExercise(id)}>
            <span>
              <span className="lesson-number">{i + 1}</span> {title}
            </span>
          </MenuItem>
        ))}
        <MenuSeparator />
        <WritingMenu />
      </div>
    </div>
  );
}
