// One form with every kind of field, in parts that can be unmounted, hidden, filtered and scrolled.
import { ParsedForm, useControl, useField, useFieldList, useParsedForm } from "dictform/react";
import * as React from "react";
import { createPortal } from "react-dom";
import { parser, PLANS, SIZES, TOPICS } from "./model.js";

/** React 18 has no `<Activity>`, and there nothing is hidden. */
const { Activity = ({ children }) => children, useEffect } = React;

/** A ref that hands the test `extras` by way of the element. */
const expose = (extras) => (element) => void (element && Object.assign(element, extras));

function Hidden({ when, children }) {
  return <Activity mode={when ? "hidden" : "visible"}>{children}</Activity>;
}

function Text({ dest, ...props }) {
  return <input {...useField(dest).props} data-dest={dest} {...props} />;
}

function Choices({ dest, values }) {
  const form = useParsedForm();
  return values.map((value) => (
    <input key={value} {...form.field(dest, { value })} data-dest={dest} />
  ));
}

function Select({ dest, values }) {
  return (
    <select name={useField(dest).props.name} data-dest={dest}>
      {values.map((value) => (
        <option key={value}>{value}</option>
      ))}
    </select>
  );
}

function Widget({ dest }) {
  const { value, onChange, hidden } = useControl(dest);
  return (
    <>
      <data data-dest={dest} value={value ?? ""} ref={expose({ choose: onChange })} />
      {hidden}
    </>
  );
}

function Tags({ dest }) {
  const list = useFieldList(dest);
  return (
    <p data-list={dest} data-count={list.rows.length} ref={expose({ list })}>
      {list.rows.map((tag) => (
        <Text key={tag.key} dest={tag.dest} />
      ))}
    </p>
  );
}

/** With `isWhole`, every field has a control, as a form that does not keep the others needs. */
function Row({ dest, isWhole }) {
  const gift = useField(`${dest}.gift`).value;
  const kind = useField(`${dest}.pay.kind`).value;
  return (
    <div>
      {isWhole && <input type="hidden" name={`${dest}.id`} />}
      <Text dest={`${dest}.sku`} />
      <Choices dest={`${dest}.size`} values={SIZES} />
      <Widget dest={`${dest}.stars`} />
      <Text dest={`${dest}.gift`} />
      <p hidden={!gift}>{(isWhole || gift) && <Text dest={`${dest}.note`} />}</p>
      <Select dest={`${dest}.pay.kind`} values={["card", "bank"]} />
      {isWhole ? (
        ["number", "iban"].map((key) => <Text key={key} dest={`${dest}.pay.${key}`} />)
      ) : (
        // One element for both cases, as React makes of a ternary.
        <Text dest={`${dest}.pay.${kind === "card" ? "number" : "iban"}`} />
      )}
      <Tags dest={`${dest}.tags`} />
    </div>
  );
}

function Rows({ view, keepUnmounted }) {
  const { rows } = useFieldList("rows");
  const shown = keepUnmounted ? rows.slice(view.firstRow, view.firstRow + 2) : rows;
  const keyOf = (row, slot) => ({ key: row.key, index: row.index, slot })[view.rowKey];
  return (
    <div data-list="rows" data-count={rows.length}>
      {shown.map((row, slot) => (
        <Row key={keyOf(row, slot)} dest={row.dest} isWhole={!keepUnmounted} />
      ))}
    </div>
  );
}

/** A second hook for the rows, which is how the test changes them. */
function Toolbar({ seen }) {
  const list = useFieldList("rows");
  const form = useParsedForm();
  useEffect(() => seen({ list, form }));
  return null;
}

export function Page({ view, keepUnmounted, seen, ...options }) {
  const general = (
    <>
      <input name="the-title" data-dest="title" />
      <Text dest="token" type="hidden" />
      <Select dest="plan" values={PLANS} />
      <Text dest="news" />
      <Choices dest="topics" values={TOPICS.filter((topic) => topic !== view.filteredTopic)} />
    </>
  );
  const dialog = (
    <div>
      <Widget dest="score" />
      <Text dest="home.city" />
    </div>
  );
  return (
    <Hidden when={view.hidden === "form"}>
      <ParsedForm parser={parser} keepUnmounted={keepUnmounted} {...options}>
        <Toolbar seen={seen} />
        <Hidden when={view.hidden === "general"}>{view.hasGeneral && general}</Hidden>
        {view.hasDialog && createPortal(dialog, document.body)}
        <Hidden when={view.hidden === "rows"}>
          {view.hasRows && <Rows view={view} keepUnmounted={keepUnmounted} />}
        </Hidden>
      </ParsedForm>
    </Hidden>
  );
}
