import type { ReactNode } from 'react';
import { accountOf, asSentence } from '../narration/sentence.ts';
import { useRun } from '../run/store.ts';
import { useWording } from '../stage/use-wording.ts';
import { StepIcon } from '../steps/StepIcon.tsx';

/** Longer sentences are set smaller, to fit the same height. */
const LONG_SENTENCE = 125;

export function CurrentStep(): ReactNode {
  const say = useWording();
  const current = useRun((run) => run.frame?.current ?? null);
  const running = useRun((run) => run.running);
  const hurried = useRun(({ playing, speed }) => playing && speed > 1);
  const account = say && current && accountOf(current, say);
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
