import { Lightbulb } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { engineOf, ENGINES, STRATEGIES } from '../../solver-worker/api.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { HALF_REIFICATION_HINT, WATCH_HINT } from '../ui/hints.ts';
import { Popover } from '../ui/Popover.tsx';
import { Select } from '../ui/Select.tsx';
import { Term } from '../ui/Term.tsx';
import { setSettings, useLearns, useWorkspace } from '../workspace/store.ts';

const LearningControls = lazy(() => import('./LearningControls.tsx'));

const STRATEGY_OPTIONS = STRATEGIES.map((value) => ({ value, label: value }));
const ENGINE_CHOICES = ENGINES.map((value) => ({ value, label: value }));

export function SettingsControls(): ReactNode {
  const settings = useWorkspace((workspace) => workspace.settings);
  const { strategy, watches, halfReify } = settings;
  const learns = useLearns();
  return (
    <div className="settings">
      <span className="labelled">
        <Term id="strategy">Strategy</Term>
        <Select
          label="Strategy"
          hideLabel
          options={STRATEGY_OPTIONS}
          value={strategy}
          onChange={(chosen) => setSettings({ strategy: chosen })}
        />
      </span>
      <span className="labelled">
        <Term id="engine">Engine</Term>
        <Select
          label="Engine"
          hideLabel
          options={ENGINE_CHOICES}
          value={engineOf(settings)}
          onChange={(engine) => setSettings({ engine })}
        />
      </span>
      <Checkbox
        title={WATCH_HINT}
        checked={watches}
        onChange={(checked) => setSettings({ watches: checked })}
      >
        Watches
      </Checkbox>
      <Checkbox
        title={HALF_REIFICATION_HINT}
        checked={halfReify}
        onChange={(checked) => setSettings({ halfReify: checked })}
      >
        Half reification
      </Checkbox>
      <Popover
        label="Learning"
        trigger={
          <Button
            className="learning-button"
            variant="quiet"
            icon={Lightbulb}
            data-on={learns}
            aria-label={`Learning, ${learns ? 'on' : 'off'} in the stepper`}
          >
            <span>Learning</span>
          </Button>
        }
      >
        <Boundary name="The settings">
          <LearningControls />
        </Boundary>
      </Popover>
    </div>
  );
}
