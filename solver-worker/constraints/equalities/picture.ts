export type EqualitiesPicture = never;
