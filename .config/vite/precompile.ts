import type { PluginOption } from 'vite';

export function precompile(): PluginOption {
  return [];
}
