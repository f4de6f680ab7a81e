import { fromRules } from "dictform";
import { AutoFields, ParsedForm } from "dictform/react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import stored from "./fixtures/rules-v1.json";

test("<AutoFields> makes the controls of stored rules", () => {
  const html = renderToStaticMarkup(
    <ParsedForm parser={fromRules(stored)}>
      <AutoFields />
    </ParsedForm>,
  );
  const control = (name) =>
    html.match(/<(input|select)[^>]*>/g).find((tag) => tag.includes(` name="${name}"`));
  expect(control("share")).toMatch(/(?=.*inputMode="numeric")(?=.*max="50")/);
  expect(control("scalars.password")).toContain('type="password"');
  expect(control("plan")).toMatch(/^<select|type="radio"/);
  expect(control("address.city")).toBeDefined();
  expect(html).toContain("Share");
});
