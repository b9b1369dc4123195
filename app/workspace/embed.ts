export const EMBED_PARAMETER = 'embed';

/** The page sits in someone's slides: it is compact, and leaves the visitor's saved work alone. */
export const isEmbedded: boolean = new URLSearchParams(location.search).has(EMBED_PARAMETER);
