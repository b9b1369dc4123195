export interface GlobalCardinalityPicture {
  readonly kind: 'global-cardinality';
}
