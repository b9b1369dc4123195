import type { Phrases } from '../phrase.ts';

/** A user's constraint gives no reasons of its own: these come from what it read and watched. */
export const phrases: Phrases = {
  'user-read': ({ variables }, say) => {
    const named = variables.filter((x) => say.model.variables[x].origin !== 'constant');
    return `your code says so${named.length > 0 ? `, having read ${say.names(named)}` : ''}`;
  },
  'user-witness': ({ variables }, say) => {
    const named = variables.filter((x) => say.model.variables[x].origin !== 'constant');
    return `your code waits for ${named.length > 0 ? `a change in ${say.names(named)}` : 'any change'}`;
  },
};
