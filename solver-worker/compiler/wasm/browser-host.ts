import scriptUrl from 'minizinc/minizinc-worker.js?url';
import { hostMiniZinc, type Job } from './host.ts';
import { type Binaries, linkMiniZinc } from './link.ts';

// The entry of the compiler's Web Worker. The first message holds the binaries, each later one a job.

const listen = addEventListener.bind(self);
const send = postMessage.bind(self);

async function start({ data }: MessageEvent<Binaries>): Promise<void> {
  const { run, fallback } = await hostMiniZinc(
    async (scope) => {
      Object.assign(self, scope);
      await import(/* @vite-ignore */ scriptUrl);
    },
    linkMiniZinc,
    data,
  );
  listen('message', (event: MessageEvent<Job>) => send(run(event.data)));
  send(fallback);
}

// A rejection alone would not reach the page.
listen('message', (event) => void start(event).catch(reportError), { once: true });
