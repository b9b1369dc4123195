import type { ReactNode } from 'react';
import { showPane } from '../ui/layout.ts';
import { MenuItem, MenuLabel, MenuSeparator } from '../ui/Menu.tsx';
import { openDocument } from '../workspace/store.ts';
import { exampleFiles, GALLERY, LESSONS } from './catalog.ts';
import { EXERCISES, openExercise } from './exercises.ts';
import { openPage } from './navigation.ts';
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
      <div>
        <MenuLabel>Lessons</MenuLabel>
        {LESSONS.map((lesson, i) => (
          <MenuItem key={lesson.id} onSelect={() => openPage(lesson, 0)}>
            <span>
              <span className="lesson-number">{i + 1}</span> {lesson.title}
            </span>
          </MenuItem>
        ))}
      </div>
      <div>
        <MenuLabel>Gallery</MenuLabel>
        {GALLERY.map(({ model, title, story }) => (
          <MenuItem key={model} hint={story} onSelect={() => openExample(model)}>
            {title}
          </MenuItem>
        ))}
        <MenuSeparator />
        <MenuItem hint="Rerun the paper’s experiment on this machine." onSelect={onExperiment}>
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
      </div>
    </div>
  );
}
