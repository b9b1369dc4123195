import dataUrl from 'minizinc/minizinc.data?url';
import wasmUrl from 'minizinc/minizinc.wasm?url';
import { PAGE_COMPILER_MEMORY } from '../limits.ts';
import type { Binaries } from './link.ts';
import type { HostWorker } from './runner.ts';
import { assembleTrampolines } from './trampolines.ts';

let loading: Promise<Binaries> | undefined;

/** Workers share one compiled module, so that a new one is as warm as the last. */
async function load(): Promise<Binaries> {
  const [wasm, data] = await Promise.all([
    download(wasmUrl).then(compile),
    download(dataUrl).then((response) => response.arrayBuffer()),
  ]);
  return { wasm, data, trampolines: assembleTrampolines(), memoryLimit: PAGE_COMPILER_MEMORY };
}

async function download(url: string): Promise<Response> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response;
}

/** Streaming is quicker, but insists on a media type that not every static host sends. */
async function compile(response: Response): Promise<WebAssembly.Module> {
  return response.headers.get('Content-Type') === 'application/wasm'
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

export async function launchBrowserWorker(): Promise<HostWorker> {
  const binaries = await (loading ??= load()).catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  const worker = new Worker(new URL('./browser-host.ts', import.meta.url), { type: 'module' });
  const ask = <Reply>(message: unknown): Promise<Reply> =>
    new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = (event) => {
        event.preventDefault();
        worker.terminate();
        reject(new Error(event.message || 'its worker did not start'));
      };
      worker.postMessage(message);
    });
  const fallback = await ask<HostWorker['fallback']>(binaries);
  return { fallback, run: ask, terminate: () => worker.terminate() };
}
