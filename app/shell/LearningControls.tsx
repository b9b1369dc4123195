import type { ReactNode } from 'react';
import type { Learning } from '../../solver-worker/api.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { GLOSSARY } from '../ui/glossary.ts';
import { Select } from '../ui/Select.tsx';
import { setSettings, useWorkspace } from '../workspace/store.ts';
import './learning-controls.css';

const WHEN: readonly { readonly value: Learning | ''; readonly label: string }[] = [
  { value: '', label: 'in Solve only' },
  { value: 'on', label: 'from every failure' },
  { value: 'adaptive', label: 'while it pays' },
  { value: 'off', label: 'never' },
];

/** An empty field is the default seed. Anything else that is no seed changes nothing. */
function setSeed({ value, valueAsNumber, validity }: HTMLInputElement): void {
  if (validity.valid) setSettings({ seed: value === '' ? undefined : valueAsNumber });
}

export default function LearningControls(): ReactNode {
  const { learning, freeSearch = false, seed } = useWorkspace((workspace) => workspace.settings);
  return (
    <div className="learning-controls">
      <Select
        label="Learn"
        options={WHEN}
        value={learning ?? ''}
        onChange={(chosen) => setSettings({ learning: chosen || undefined })}
      />
      <p>{GLOSSARY.learning[1]}</p>
      <Checkbox
        checked={freeSearch}
        disabled={learning === 'off'}
        onChange={(checked) => setSettings({ freeSearch: checked || undefined })}
      >
        Free search
      </Checkbox>
      <p>
        A search that learns restarts, and takes turns between the model’s annotation and the
        variables of its latest conflicts.
      </p>
      <label className="labelled">
        <span className="muted">Seed</span>
        <input
          className="field"
          type="number"
          min={0}
          max={Number.MAX_SAFE_INTEGER}
          placeholder="0"
          defaultValue={seed}
          onChange={({ target }) => setSeed(target)}
        />
      </label>
      <p>A whole number from 0, for the random choices of the search.</p>
    </div>
  );
}
