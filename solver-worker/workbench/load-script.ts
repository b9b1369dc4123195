/** The parsers are heavy, and only workbench code needs them. */
export function loadScriptTools(): Promise<typeof import('./script.ts')> {
  return import('./script.ts');
}
