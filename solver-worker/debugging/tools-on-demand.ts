import { failedDownload } from '../diagnostic.ts';
import type * as Answering from './answering.ts';

/* The build of the page's worker puts this file in the place of tools.ts. */

export let tools: typeof Answering;

export async function loadTools(): Promise<void> {
  tools ??= await import('./answering.ts').catch(() => failedDownload('the debugger'));
}
