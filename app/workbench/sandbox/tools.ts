import { type Remote, wrap } from 'comlink';
import * as v from 'valibot';
import { CodeFailure, type WorkbenchTools } from '../../../solver-worker/api.ts';
import { startSandbox } from './sandbox.ts';

/** A sandbox at work gives a sign of life several times a second. */
const MAX_SILENCE_SECONDS = 5;

const ENDLESS = `The code gave no answer in ${MAX_SILENCE_SECONDS} seconds, so it was stopped. Look for an endless loop.`;

/** Makes one request, whose answer must come in time and fit `schema`. */
export type Ask = <T>(
  schema: v.GenericSchema<T>,
  request: (tools: Remote<WorkbenchTools>) => Promise<unknown>,
) => Promise<T>;

/** Lends `work` a sandbox that runs `code`, until it ends, fails or is aborted. */
export async function withTools<T>(
  code: string,
  signal: AbortSignal,
  work: (ask: Ask) => Promise<T>,
): Promise<T> {
  const sandbox = await startSandbox(code, 'tools');
  let interrupt: (reason: unknown) => void = () => {};
  const interrupted = new Promise<never>((_, reject) => (interrupt = reject));
  const abort = (): void => interrupt(signal.reason);
  const tools = wrap<WorkbenchTools>(sandbox.endpoint);
  let watchdog = 0;
  const wait = (): void => {
    clearTimeout(watchdog);
    watchdog = window.setTimeout(
      () => interrupt(new CodeFailure(ENDLESS)),
      MAX_SILENCE_SECONDS * 1000,
    );
  };
  sandbox.endpoint.addEventListener('message', wait);

  const ask: Ask = async (schema, request) => {
    wait();
    const answer = v.safeParse(schema, await request(tools));
    if (answer.success) return answer.output;
    throw new CodeFailure('The code sent back something that makes no sense, so it was stopped.');
  };

  try {
    signal.throwIfAborted();
    signal.addEventListener('abort', abort);
    return await Promise.race([work(ask), interrupted]);
  } finally {
    clearTimeout(watchdog);
    signal.removeEventListener('abort', abort);
    sandbox.terminate();
  }
}
