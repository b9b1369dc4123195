import { loadPhrases } from '../../app/narration/phrase.ts';

// The page loads these before a run that needs them. Tests put any step into words at once.
await loadPhrases();
