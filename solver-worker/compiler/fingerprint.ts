import { engineOf, type Settings, type SourceFile } from '../run.ts';

/** A short key for what the compiler makes of one file. Most settings concern only the engine. */
export function fingerprint({ name, text }: SourceFile, settings: Settings): string {
  const whole = [
    name,
    settings.strategy === 'decomposition',
    settings.halfReify,
    engineOf(settings),
    text,
  ].join();
  let hash = 0;
  for (let i = 0; i < whole.length; i++) hash = (Math.imul(hash, 31) + whole.charCodeAt(i)) >>> 0;
  return hash.toString(36);
}
