import { SlidersHorizontal } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { engineOf, STRATEGIES } from '../../solver-worker/api.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { WATCH_HINT } from '../ui/hints.ts';
import { Popover } from '../ui/Popover.tsx';
import { Select } from '../ui/Select.tsx';
import { Term } from '../ui/Term.tsx';
import { setSettings, useLearns, useWorkspace } from '../workspace/store.ts';

const FurtherSettings = lazy(() => import('./FurtherSettings.tsx'));

const STRATEGY_OPTIONS = STRATEGIES.map((value) => ({ value, label: value }));

/** The two that a lecture on reification turns on. */
export function MainSettings(): ReactNode {
  const { strategy, watches } = useWorkspace((workspace) => workspace.settings);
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
      <Checkbox
        title={WATCH_HINT}
        checked={watches}
        onChange={(checked) => setSettings({ watches: checked })}
      >
        Watches
      </Checkbox>
    </div>
  );
}

/**
 * The button names what it hides that changes the steps, so that no run is a surprise.
 * @param compact It holds the main settings too, and has room for no words.
 */
export function SettingsButton({ compact }: { readonly compact: boolean }): ReactNode {
  const settings = useWorkspace((workspace) => workspace.settings);
  const inForce = [
    useLearns() && 'learning',
    settings.halfReify && 'half reification',
    engineOf(settings) === 'fast' && 'fast engine',
  ]
    .filter(Boolean)
    .join(', ');
  const name = inForce ? `Settings: ${inForce}` : 'Settings';
  return (
    <Popover
      label="Settings"
      align={compact ? 'end' : 'start'}
      trigger={
        <Button
          className={`settings-button ${compact ? 'button-icon' : ''}`}
          variant="quiet"
          icon={SlidersHorizontal}
          data-on={inForce !== ''}
          aria-label={name}
          title={name}
        >
          {!compact && <span>{name}</span>}
        </Button>
      }
    >
      {compact && <MainSettings />}
      <Boundary name="The settings">
        <FurtherSettings />
      </Boundary>
    </Popover>
  );
}
