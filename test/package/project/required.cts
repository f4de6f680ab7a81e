import dictform = require("dictform");

export const parser = new dictform.DictionaryParser().addParam("page", dictform.int, {
  default: 1,
});
export const page: number = parser.parseDict({}).page;
// @ts-expect-error It is a number, and not `any`.
export const text: string = parser.parseDict({}).page;
