import { CHANNELS } from './channels.ts';
import { COUNTING } from './counting.ts';
import { FUNCTIONS } from './functions.ts';
import { GRAPHS } from './graphs.ts';
import { LANGUAGES } from './languages.ts';
import { ORDERING } from './ordering.ts';
import { PACKING } from './packing.ts';

export const FAMILIES = { COUNTING, ORDERING, CHANNELS, PACKING, LANGUAGES, GRAPHS, FUNCTIONS };
