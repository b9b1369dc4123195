export interface PermutationPicture {
  readonly kind: 'permutation';
}
