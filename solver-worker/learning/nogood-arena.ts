import { grown } from '../engine/arrays.ts';
import type { AtomStack } from './atom-codes.ts';

/** Where a nogood starts in the arena. Forgetting moves it. */
export type Nogood = number;

/** The fields of a nogood. Its atoms follow, of which the first two are watched. */
export const END = 0;
export const NUMBER = 1;
export const LEVELS = 2;
/** The number of the latest nogood when it last took part in a conflict. */
export const USED = 3;
/** Where the search for a new watch goes on (Gent, 2013). This and `END` count from its start. */
export const RESUME = 4;
export const ATOMS = 5;

/** Nogoods over so few levels outlive the others (Audemard and Simon, 2009). */
const GLUE = 3;

/** All nogoods, end to end in one array. */
export class NogoodArena {
  words = new Int32Array(4096);
  top = 0;
  count = 0;
  /** How many were ever added, which is the number of the latest. */
  learnt = 0;

  add(atoms: AtomStack, levels: number): Nogood {
    const nogood = this.top;
    this.top += ATOMS + atoms.top;
    if (this.top > this.words.length) this.words = grown(this.words, this.top);
    const { words } = this;
    words[nogood + END] = ATOMS + atoms.top;
    words[nogood + NUMBER] = words[nogood + USED] = ++this.learnt;
    words[nogood + LEVELS] = levels;
    words[nogood + RESUME] = ATOMS + 4;
    for (let at = 0; at < atoms.top; at++) words[nogood + ATOMS + at] = atoms.words[at];
    this.count++;
    return nogood;
  }

  *all(): Generator<Nogood> {
    for (let nogood = 0; nogood < this.top; nogood += this.words[nogood + END]) yield nogood;
  }

  /**
   * Forgets the half that was used least lately, and closes the gaps. Returns their numbers.
   * @param locked Those that must stay. Each is mapped to its new place.
   */
  forgetHalf(locked: Map<Nogood, Nogood>): number[] {
    const { words } = this;
    const nogoods = Int32Array.from(this.all());
    const worth = (nogood: Nogood): number =>
      words[nogood + USED] + (words[nogood + LEVELS] <= GLUE ? 4 * this.count : 0);
    const median = Float64Array.from(nogoods, worth).sort()[nogoods.length >> 1];
    const forgotten: number[] = [];
    this.top = 0;
    for (const nogood of nogoods) {
      if (locked.has(nogood)) locked.set(nogood, this.top);
      else if (worth(nogood) <= median) {
        forgotten.push(words[nogood + NUMBER]);
        continue;
      }
      const length = words[nogood + END];
      words.copyWithin(this.top, nogood, nogood + length);
      this.top += length;
    }
    this.count -= forgotten.length;
    return forgotten;
  }
}
