/** True only for identical types, so that `any` equals nothing else. */
export type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Compiles only if given `true`. */
export function assertType<_Holds extends true>(): void {}
