export interface AllDifferentPicture {
  readonly kind: 'all-different';
}
