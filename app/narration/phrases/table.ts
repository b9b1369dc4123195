import type { TableKinds } from '../../../solver-worker/api.ts';
import type { Phrases } from '../wording.ts';

export const tablePhrases: Phrases<keyof TableKinds> = {
  'no-row': ({ others }, say) =>
    others.length === 0
      ? 'no row of the table allows otherwise'
      : `no other row of the table fits ${say.names(others)}`,
};
