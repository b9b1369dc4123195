import { type ReactNode } from 'react';
import { type Command, COMMANDS, keyName } from '../common/commands.ts';
import { Legend } from '../stage/Legend.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { GLOSSARY } from '../ui/glossary.ts';
import { setHelpOpen } from '../ui/layout.ts';
import './help.css';

const GRID_KEYS = [
  { label: 'Go from value to value', keys: ['←', '↑', '↓', '→'] },
  { label: 'Choose a move, or ask why a value is gone', keys: ['Enter', 'Click'] },
  { label: 'Remove the value', keys: ['Delete', 'Shift+Click'] },
  { label: 'Fix the variable to it', keys: ['=', 'Alt+Click'] },
];

function Keys({ rows }: { readonly rows: readonly Pick<Command, 'label' | 'keys'>[] }): ReactNode {
  return (
    <dl className="help-keys">
      {rows.map(({ label, keys }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>
            {keys.map((key) => (
              <kbd key={key}>{keyName(key)}</kbd>
            ))}
          </dd>
        </div>
      ))}
    </dl>
  );
}

export default function HelpDialog(): ReactNode {
  return (
    <Dialog title="Help" size="wide" open onOpenChange={setHelpOpen}>
      <div className="help">
        <section>
          <h3>Keys, outside the editor</h3>
          <Keys rows={Object.values(COMMANDS)} />
        </section>
        <section>
          <h3>In the domains and the shapes</h3>
          <Keys rows={GRID_KEYS} />
          <h3>Marks</h3>
          <Legend />
        </section>
        <section className="help-terms">
          <h3>Terms</h3>
          <dl>
            {Object.values(GLOSSARY).map(([title, definition]) => (
              <div key={title}>
                <dt>{title}</dt>
                <dd>{definition}</dd>
              </div>
            ))}
          </dl>
        </section>
      </div>
    </Dialog>
  );
}
