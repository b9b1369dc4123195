import type { ReactNode } from 'react';
import { LoaderCircle, Square } from 'lucide-react';
import { useSolving } from '../common/solving.ts';
import { StepIcon } from '../common/step-icons.tsx';
import { useWording } from '../common/use-wording.ts';
import { asSentence, captionOf } from '../narration/sentence.ts';
import { count } from '../narration/wording.ts';
import { stop } from '../run/actions.ts';
import { useRun } from '../run/store.ts';
import { Button } from '../ui/Button.tsx';

/** Longer sentences are set smaller, to fit the same height. */
const LONG_SENTENCE = 125;

export function CurrentStep(): ReactNode {
  const say = useWording();
  const frame = useRun((run) => run.frame);
  const current = frame?.current;
  const running = useRun((run) => run.running);
  const hurried = useRun(({ playing, speed }) => playing && speed > 1);
  const account = say && frame && captionOf(frame, say);
  const sentence = account && asSentence(account);
  const headline = account?.headline ?? '';
  return (
    <div className="current-step">
      {current && <StepIcon event={current.event} />}
      <p
        role="status"
        aria-label="Current step"
        aria-live={hurried ? 'off' : 'polite'}
        title={sentence ?? undefined}
        data-long={(sentence?.length ?? 0) > LONG_SENTENCE}
      >
        {sentence ? (
          <>
            <strong>{headline}</strong>
            {sentence.slice(headline.length)}
          </>
        ) : say === null ? (
          'No model is running yet.'
        ) : running ? (
          'Running…'
        ) : (
          <>
            <strong>Press Play</strong> to watch the constraints at work, or take one step at a
            time.
          </>
        )}
      </p>
    </div>
  );
}

/** Work under way, with the way to end it. It fades in late, so that quick work causes no flicker. */
export function Progress(): ReactNode {
  const compiling = useRun((run) => run.compiling);
  const trace = useRun((run) => (run.running ? run.trace : null));
  // Solve has a Stop of its own.
  const isSolving = useSolving((solving) => solving.isRunning);
  const replayed = useRun((run) => run.replayed);
  if (!compiling && trace === null) return null;
  return (
    <div className="progress">
      <LoaderCircle aria-hidden />
      <span role="progressbar" aria-label={trace === null ? 'Compiling' : 'Running'}>
        {trace === null
          ? 'Compiling…'
          : replayed !== null
            ? `Replaying the search to there: ${Math.floor(100 * replayed)}%`
            : `${count(trace.length, 'step')}, ${count(trace.nodes, 'node')}, ${count(trace.solutions, 'solution')}`}
      </span>
      <Button icon={Square} onClick={() => stop()}>
        {isSolving ? 'Halt the stepper' : 'Stop'}
      </Button>
    </div>
  );
}
