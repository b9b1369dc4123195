import type { Endpoint } from 'comlink';
import { runtime } from 'virtual:sandbox';
import { CodeFailure, loadScriptTools, type SandboxService } from '../../../solver-worker/api.ts';
import { FRAME_DOCUMENT } from './frame.ts';

export interface Sandbox {
  readonly endpoint: Endpoint;
  terminate(): void;
}

interface WorkerError {
  readonly message?: string;
  readonly line?: number;
  readonly hasLoaded: boolean;
}

/** Starts `code` in a new sandbox. An error thrown outside any call, as by a timer, ends nothing. */
export async function startSandbox(
  code: string,
  service: SandboxService,
  onStrayError?: (failure: CodeFailure) => void,
): Promise<Sandbox> {
  const { lineCountOf, toScript } = await loadScriptTools();
  const script = toScript(code) + runtime;
  const frame = document.createElement('iframe');
  frame.sandbox.add('allow-scripts');
  frame.hidden = true;
  frame.title = 'Workbench sandbox';
  frame.srcdoc = FRAME_DOCUMENT;
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.append(frame);
  });

  const calls = new MessageChannel();
  const errors = new MessageChannel();
  const endpoint = dataOnly(calls.port1);
  const terminate = (): void => {
    calls.port1.close();
    errors.port1.close();
    frame.remove();
  };
  // It counts as started at its first sign of life, so that a slow start is not taken for a loop.
  return new Promise((resolve, reject) => {
    endpoint.addEventListener('message', () => resolve({ endpoint, terminate }));
    errors.port1.onmessage = ({ data }: MessageEvent<WorkerError>) => {
      const { message = 'The code could not be started.', line = 0, hasLoaded } = data;
      const isUsers = line >= 1 && line <= lineCountOf(code);
      const failure = new CodeFailure(message.replace(/^Uncaught /, ''), isUsers ? line : null);
      if (hasLoaded) return onStrayError?.(failure);
      terminate();
      reject(failure);
    };
    // An opaque origin has no name to address.
    frame.contentWindow?.postMessage({ script, service }, '*', [calls.port2, errors.port2]);
  });
}

/** Lets through values and errors, and drops all else, such as a proxy of something inside. */
function dataOnly(port: MessagePort): Endpoint {
  const accepted = new EventTarget();
  port.onmessage = ({ data, ports }: MessageEvent<{ type?: unknown; name?: unknown } | null>) => {
    const isData = data?.type === 'RAW' || (data?.type === 'HANDLER' && data.name === 'throw');
    if (isData && ports.length === 0) accepted.dispatchEvent(new MessageEvent('message', { data }));
  };
  return {
    postMessage: (message) => port.postMessage(message),
    addEventListener: (type, listener) => accepted.addEventListener(type, listener),
    removeEventListener: (type, listener) => accepted.removeEventListener(type, listener),
  };
}
