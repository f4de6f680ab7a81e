"use client";

export type { QueryWriteOptions } from "../url/url-store.js";
export type { FieldProps } from "../form/store/field-props.js";
export type { Changes } from "../form/store/changes.js";
export type { ChangeContext, FormOptions, SubmitContext } from "../form/store/form-options.js";
export type { ByDest, Dest, DestOf, PartialValues, ValueAt } from "./dests.js";
export type { FormHandle, FormProps } from "./form-handle.js";

export { useDictParser } from "./use-dict-parser.js";
export { ParsedForm, type ParsedFormProps } from "./parsed-form.js";
export { useParsedForm } from "./use-parsed-form.js";
export { FieldError } from "./field-error.js";
export { ErrorSummary } from "./error-summary.js";
export { type FieldHandle, useField } from "./use-field.js";
export { type FieldList, useFieldList } from "./use-field-list.js";
export { type ControlHandle, useControl } from "./use-control.js";
export { Control, type ControlState, type WidgetProps } from "./control.js";
export { AutoFields } from "./auto-fields/auto-fields.js";
export type { AutoFieldProps } from "./auto-fields/context.js";
export { useDraft } from "./use-draft.js";

export { QueryProvider } from "./query-provider.js";
export { type QueryHandle, type QueryPatch, useQueryParams } from "./use-query-params.js";
export { useQueryForm } from "./use-query-form.js";
