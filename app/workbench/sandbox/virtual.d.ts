declare module 'virtual:sandbox' {
  /** The solver and the audit, as one classic script. */
  export const runtime: string;
  /** The types of what the user's code may call. */
  export const declarations: string;
}
