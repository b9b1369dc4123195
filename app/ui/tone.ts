/** A meaning with a colour of its own. Set it on an element as `data-tone`. */
export type Tone = 'accent' | 'true' | 'false' | 'open' | 'watched' | 'warning';
