import type { PluginOption } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

/** Writes sw.js, which keeps every file of the build. app/offline registers it. */
export function offline(): PluginOption {
  return VitePWA({
    injectRegister: false,
    manifest: false,
    workbox: {
      globPatterns: ['**/*'],
      // The compiler is by far the largest file.
      maximumFileSizeToCacheInBytes: 64 * 1024 * 1024,
      // The first visit is served from the cache as soon as it is full, without a reload.
      clientsClaim: true,
      // There is one page, whatever the query; other addresses below it are not ours to answer.
      ignoreURLParametersMatching: [/./],
      navigateFallback: null,
      inlineWorkboxRuntime: true,
    },
  });
}
