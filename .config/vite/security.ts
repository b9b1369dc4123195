import type { PluginOption } from 'vite';

export function security(): PluginOption {
  return [];
}
