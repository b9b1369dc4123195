import type { PluginOption } from 'vite';

export function sandbox(): PluginOption {
  return [];
}
