import { ListOrdered } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useMemo, useState } from 'react';
import { constraintOptions, NamePicker, variableOptions } from '../common/NamePicker.tsx';
import { useWording } from '../common/use-wording.ts';
import { setFilter } from '../run/actions.ts';
import { useRun } from '../run/store.ts';
import { IconButton } from '../ui/Button.tsx';
import './step-filter.css';

const ActivityView = lazy(() => import('./ActivityView.tsx'));

/** Narrows the list of steps, and with it stepping, and opens the queue and the counters. */
export default function StepFilterBar(): ReactNode {
  const say = useWording();
  const filter = useRun((run) => run.filter);
  const [showsActivity, setShowsActivity] = useState(false);
  const options = useMemo(
    () => say && { constraints: constraintOptions(say), variables: variableOptions(say) },
    [say],
  );
  if (options === null) return null;

  return (
    <>
      <div className="step-filter">
        <NamePicker
          label="Filter by constraint"
          placeholder="Any constraint"
          options={options.constraints}
          value={filter.constraint}
          onChange={(constraint) => setFilter({ constraint })}
        />
        <NamePicker
          label="Filter by variable"
          placeholder="Any variable"
          options={options.variables}
          value={filter.variable}
          onChange={(variable) => setFilter({ variable })}
        />
        <IconButton
          icon={ListOrdered}
          size="small"
          label="Queue and counters"
          aria-expanded={showsActivity}
          onClick={() => setShowsActivity(!showsActivity)}
        />
      </div>
      <Suspense>{showsActivity && <ActivityView />}</Suspense>
    </>
  );
}
