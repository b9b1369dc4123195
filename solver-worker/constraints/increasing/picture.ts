export interface IncreasingPicture {
  readonly kind: 'increasing';
}
