import {
  DictionaryParser,
  float,
  formatHelp,
  int,
  lazy,
  list,
  oneOf,
  password,
  str,
  variant,
} from "dictform";
import { expect, test } from "vitest";

const group = () => new DictionaryParser();

test("describes every param, nested ones too, and keeps a password's default to itself", () => {
  const parser = new DictionaryParser({ description: "Place an order" })
    .addParam("full-name", str, {
      required: true,
      maxLength: 40,
      description: "The name to print on the parcel and on the invoice",
    })
    .addParam("plan", str, { choices: ["free", "pro"], default: "free" })
    .addParam("pin", password, { default: "1234" })
    .addParam("made", int, { default: () => 1, label: "Made" })
    .addParam("tags", list(str, { minLength: 2 }), { default: [] })
    .addParam("items", list(group().addParam("qty", oneOf(int, float))))
    .addParam("pay", variant("by", { card: group().addParam("last4", str), cash: group() }));
  expect(formatHelp(parser)).toMatchInlineSnapshot(`
    "Place an order

    parameters:
      full-name str            The name to print on the parcel and on the invoice
                               (required; maxLength: 40)
      plan str                 (default: free; one of: free, pro)
      pin password
      made int                 Made (default: computed)
      tags list(str)           (default: [])
      tags[] str               (minLength: 2)
      items list(group)
      items[].qty int | float
      pay group
      pay.by str               (required; one of: card, cash)
      pay.last4 str            (if by is card)"
  `);
});

test("ends on a parser that holds itself", () => {
  const tree = group();
  tree.addParam("children", list(lazy(() => tree)));
  expect(formatHelp(tree)).toBe("parameters:\n  children list(group)");
  const endless = () => group().addParam("next", lazy(endless));
  expect(formatHelp(endless())).toContain("next.next group");
});
