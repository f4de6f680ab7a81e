export { DictionaryParser } from "./parser/dictionary-parser.js";
export {
  ParserDuplicateKeyError,
  ParserError,
  ParserInvalidChoiceError,
  ParserInvalidDataTypeError,
  ParserInvalidParameterError,
  ParserRequiredParameterError,
  ParserTypeError,
  ParserValidationError,
} from "./parser/errors.js";
export { Invalid } from "./parser/faults.js";
export type { Infer, Parser, Writable } from "./parser/infer.js";
export type { InferInput } from "./parser/infer-input.js";
export type { Limits } from "./parser/limits.js";
export type { Issue, IssueCode, MessageContext, Messages } from "./parser/messages.js";
export type { ParamType } from "./parser/model.js";
export type { NameSpace } from "./parser/namespace.js";
export type { ParamInfo, ParamOptions, ParseOptions, ParserOptions } from "./parser/options.js";
export type { Result } from "./parser/parse.js";
export type { StandardResult } from "./parser/standard-schema.js";

export { bool } from "./param-types/bool.js";
export { into, oneOf, pipe, refine } from "./param-types/combine.js";
export { custom } from "./param-types/custom.js";
export { date } from "./param-types/date.js";
export { datetime, datetimeIn } from "./param-types/datetime.js";
export { dict } from "./param-types/dict.js";
export { email } from "./param-types/email.js";
export { bigint, decimal } from "./param-types/exact.js";
export { file } from "./param-types/file.js";
export { json } from "./param-types/json.js";
export { lazy } from "./param-types/lazy.js";
export { list, set } from "./param-types/list.js";
export { localDate } from "./param-types/local-date.js";
export { localFloat, localInt } from "./param-types/local-number.js";
export { float, int } from "./param-types/number.js";
export { password, str } from "./param-types/text.js";
export { time } from "./param-types/time.js";
export { tuple } from "./param-types/tuple.js";
export { withUnit } from "./param-types/unit.js";
export { url } from "./param-types/url.js";
export { variant } from "./param-types/variant.js";

export { parseQuery } from "./inputs/query.js";
export { parseRequest } from "./inputs/request.js";
export { parseTable, type TableOptions, type TableResult } from "./inputs/table/index.js";
export type { TableIssue } from "./inputs/table/issues.js";

export type { Reply } from "./base/form-errors.js";
export { toReply } from "./tools/reply.js";
export { toFormData, toJson, toSearchParams } from "./tools/serialize.js";
export { omit, pick, route } from "./tools/derive.js";
export { explain, type Explanation } from "./tools/explain.js";
export { formatHelp } from "./tools/help.js";
export { toJsonSchema } from "./tools/json-schema/index.js";
export type { JsonSchema } from "./tools/json-schema/keywords.js";
export { fromRules } from "./tools/rules/index.js";
export { asSchema, type ParserSchema } from "./tools/as-schema.js";
export { fromSchema, type SchemaOptions, type SchemaParser } from "./tools/from-schema/index.js";
