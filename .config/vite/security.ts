import type { PluginOption } from 'vite';
import { SANDBOX_SCRIPT_HASH } from './sandbox.ts';

/** The page runs its own scripts alone, and talks to no other origin. */
const POLICY: Record<string, string> = {
  'default-src': "'self'",
  // The compiler is WebAssembly, and the workbench's frame inherits this policy.
  'script-src': `'self' 'wasm-unsafe-eval' ${SANDBOX_SCRIPT_HASH}`,
  'worker-src': "'self' blob:",
  // Monaco and Radix write style elements and attributes.
  'style-src': "'self' 'unsafe-inline'",
  // Exported pictures are drawn from data and blob addresses, with their fonts inside.
  'img-src': "'self' data: blob:",
  'font-src': "'self' data:",
  'object-src': "'none'",
  'base-uri': "'none'",
  'form-action': "'none'",
};

/**
 * Puts the Content-Security-Policy in the built page itself, since a static host may send no
 * headers. The development server injects inline scripts, so it goes without.
 */
export function security(): PluginOption {
  const content = Object.entries(POLICY)
    .map((directive) => directive.join(' '))
    .join('; ');
  return {
    name: 'reify:security',
    apply: 'build',
    // It goes straight after the charset, because it governs only what follows it.
    transformIndexHtml: (html) => {
      const charset = /<meta charset[^>]*>/.exec(html)?.[0];
      if (charset === undefined) throw new Error('index.html declares no charset.');
      const policy = `<meta http-equiv="Content-Security-Policy" content="${content}" />`;
      return html.replace(charset, `${charset}\n    ${policy}`);
    },
  };
}
