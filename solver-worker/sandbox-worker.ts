import { expose } from 'comlink';
import { SolverService } from './service.ts';
import type { SandboxService } from './workbench/protocol.ts';
import { createTools } from './workbench/tools.ts';
import { UserCode, type UserScript } from './workbench/user-code.ts';
import { definitionsOf } from './workbench/user-definition.ts';

/** The page puts this above the bundle, so that the script's lines are the user's. */
declare const userScript: Omit<UserScript, 'url'>;

const PULSE_MS = 250;

/** Tells the page now and then that work goes on, by an answer to no request. */
function pulse(port: MessagePort): () => void {
  let last = -Infinity;
  return () => {
    if (performance.now() - last < PULSE_MS) return;
    last = performance.now();
    port.postMessage({ type: 'RAW' });
  };
}

addEventListener(
  'message',
  ({ data: service, ports: [port] }: MessageEvent<SandboxService>) => {
    const onWork = pulse(port);
    onWork();
    const code = new UserCode({ ...userScript, url: location.href });
    if (service === 'solver') expose(new SolverService(definitionsOf(code)), port);
    else expose(createTools(code, onWork), port);
  },
  { once: true },
);
postMessage('loaded');
