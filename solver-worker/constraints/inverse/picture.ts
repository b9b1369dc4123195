import type { Indexed } from './pairs.ts';

/** The two arrays, whose domains are the pairs that each allows. */
export interface InversePicture {
  readonly kind: 'inverse';
  readonly f: Indexed;
  readonly g: Indexed;
}

declare module '../pictures.ts' {
  interface Pictures {
    inverse: InversePicture;
  }
}
