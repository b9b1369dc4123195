import { Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { hasChecks } from '../common/chosen-global.ts';
import { type Command, COMMANDS, keyName, SPEEDS } from '../common/commands.ts';
import { useWording } from '../common/use-wording.ts';
import { setSpeed } from '../run/actions.ts';
import { isAtEnd, useRun } from '../run/store.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { Select } from '../ui/Select.tsx';
import { CurrentStep, Progress } from './CurrentStep.tsx';
import { Scrubber } from './Scrubber.tsx';
import './timeline.css';

const SPEED_OPTIONS = SPEEDS.map((value) => ({ value, label: `${value}/s` }));

interface CommandButtonProps {
  readonly command: Required<Command>;
  readonly ready: boolean;
  /** It has nowhere to go. It still keeps the focus, which a disabled button would lose. */
  readonly spent: boolean;
  readonly variant?: 'outline' | 'quiet';
}

function CommandButton({
  command,
  ready,
  spent,
  variant = 'quiet',
}: CommandButtonProps): ReactNode {
  const { label, icon, keys, run } = command;
  return (
    <IconButton
      variant={variant}
      icon={icon}
      label={label}
      shortcut={keyName(keys[0])}
      disabled={!ready}
      data-spent={spent}
      onClick={() => run()}
    />
  );
}

interface TransportProps {
  /** Stands beside the step's sentence. */
  readonly aside: ReactNode;
  /** Further controls, at the end of the row. */
  readonly children: ReactNode;
}

export function Transport({ aside, children }: TransportProps): ReactNode {
  const ready = useRun((run) => run.frame !== null);
  const atStart = useRun((run) => run.frame?.step === 0);
  const atEnd = useRun(isAtEnd);
  const playing = useRun((run) => run.playing);
  const speed = useRun((run) => run.speed);
  const say = useWording();
  const jumps =
    say === null || hasChecks(say) ? [COMMANDS.verdict, COMMANDS.solution] : [COMMANDS.solution];
  return (
    <section className="transport" aria-label="Transport">
      <div className="transport-story">
        <Boundary name="This step">
          <CurrentStep />
        </Boundary>
        {aside}
        <Progress />
      </div>
      <div className="transport-controls">
        <div className="transport-buttons">
          <CommandButton command={COMMANDS.start} ready={ready} spent={atStart} />
          <CommandButton command={COMMANDS.back} ready={ready} spent={atStart} variant="outline" />
          <Button
            className="play"
            variant="primary"
            icon={playing ? Pause : Play}
            aria-label="Play"
            aria-pressed={playing}
            disabled={!ready}
            onClick={() => COMMANDS.play.run()}
          >
            {playing ? 'Playing' : 'Play'}
          </Button>
          <CommandButton command={COMMANDS.forward} ready={ready} spent={atEnd} variant="outline" />
          <CommandButton command={COMMANDS.end} ready={ready} spent={atEnd} />
        </div>
        <Scrubber />
        <div className="transport-jumps">
          {jumps.map(({ label, icon, run }) => (
            <Button
              key={label}
              variant="quiet"
              icon={icon}
              aria-label={label}
              title={label}
              disabled={!ready}
              data-spent={atEnd}
              onClick={() => run()}
            >
              <span className="when-wide">{label}</span>
            </Button>
          ))}
          <Select
            label="Speed"
            hideLabel
            options={SPEED_OPTIONS}
            value={speed}
            onChange={setSpeed}
          />
          {children}
        </div>
      </div>
    </section>
  );
}
