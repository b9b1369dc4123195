import { Shelf } from '../workspace/saving/shelf.ts';

/** Apart from `Progress`, because the first screen asks only whether it is empty. */
export const progressShelf = new Shelf(() => localStorage, 'reify.lesson.');
