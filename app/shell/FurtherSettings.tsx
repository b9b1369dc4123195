import type { ReactNode } from 'react';
import { engineOf, ENGINES, type Learning } from '../../solver-worker/api.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { GLOSSARY } from '../ui/glossary.ts';
import { Select } from '../ui/Select.tsx';
import { setSettings, useWorkspace } from '../workspace/store.ts';
import './further-settings.css';

const WHEN: readonly { readonly value: Learning | ''; readonly label: string }[] = [
  { value: '', label: 'in Solve only' },
  { value: 'on', label: 'from every failure' },
  { value: 'adaptive', label: 'while it pays' },
  { value: 'off', label: 'never' },
];

const ENGINE_CHOICES = ENGINES.map((value) => ({ value, label: value }));

/** An empty field is the default seed. Anything else that is no seed changes nothing. */
function setSeed({ value, valueAsNumber, validity }: HTMLInputElement): void {
  if (validity.valid) setSettings({ seed: value === '' ? undefined : valueAsNumber });
}

export default function FurtherSettings(): ReactNode {
  const settings = useWorkspace((workspace) => workspace.settings);
  const { halfReify, learning, freeSearch = false, seed } = settings;
  return (
    <div className="further-settings">
      <div>
        <Select
          label="Engine"
          options={ENGINE_CHOICES}
          value={engineOf(settings)}
          onChange={(engine) => setSettings({ engine })}
        />
        <p>{GLOSSARY.engine[1]}</p>
        <Checkbox checked={halfReify} onChange={(checked) => setSettings({ halfReify: checked })}>
          Half reification
        </Checkbox>
        <p>{GLOSSARY['half-reification'][1]}</p>
      </div>
      <div>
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
    </div>
  );
}
