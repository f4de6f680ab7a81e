import { readFileSync } from "node:fs";

/** Whether two types are the same. `any` is the same as nothing else. */
export type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type HasKeys<Now, Then> = keyof Then extends keyof Now ? true : false;
type IsAny<Type> = 0 extends 1 & Type ? true : false;

/** For what the library hands out: it still has every member, and each fits where it did. */
export type Gives<Now, Then> =
  IsAny<Now> extends true ? false : [Now] extends [Then] ? HasKeys<Now, Then> : false;

/** For what the library is handed: it still knows every member, and takes all that it did. */
export type Takes<Now, Then> =
  IsAny<Now> extends true ? false : [Then] extends [Now] ? HasKeys<Now, Then> : false;

/** Compiles only if its argument is `true`. */
export type Holds<Claim extends true> = Claim;

export function fixture(name: string): string {
  return readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
}
