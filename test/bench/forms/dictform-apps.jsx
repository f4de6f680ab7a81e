import { bool, DictionaryParser, float, int, list as listOf, str } from "dictform";
import { ParsedForm, useFieldList } from "dictform/react";
import { memo } from "react";
import { countRender, countValue } from "../harness/counts.js";
import { formHarness } from "../harness/typing.jsx";
import { commands, VirtualRows } from "../harness/virtual-rows.jsx";

const text = { required: true, minLength: 2, maxLength: 40 };

function Row({ Field, dest }) {
  countRender();
  return (
    <div>
      <Field dest={`${dest}.sku`} />
      <Field dest={`${dest}.qty`} />
      <Field dest={`${dest}.price`} />
      <Field dest={`${dest}.gift`} />
    </div>
  );
}

function Rows({ Field }) {
  countRender();
  return useFieldList("items").rows.map(({ key, dest }) => (
    <Row key={key} Field={Field} dest={dest} />
  ));
}

const MemoRow = memo(Row);

function RowsInView({ Field }) {
  const { rows, append, move } = useFieldList("items");
  Object.assign(commands, { append, move });
  const renderRow = ({ dest }) => <MemoRow Field={Field} dest={dest} />;
  return <VirtualRows rows={rows} keyOf={({ key }) => key} renderRow={renderRow} />;
}

function flat(Field, defaults) {
  const names = Object.keys(defaults);
  const parser = new DictionaryParser();
  for (const name of names) parser.addParam(name, str, text);
  return function App({ onSubmit }) {
    countRender();
    return (
      <ParsedForm parser={parser} defaultValues={defaults} onSubmit={onSubmit}>
        <div>
          {names.map((name) => (
            <Field key={name} dest={name} />
          ))}
        </div>
      </ParsedForm>
    );
  };
}

function list(Field, isVirtual, defaults, { isCounting }) {
  const List = isVirtual ? RowsInView : Rows;
  const counted = isCounting ? { validate: countValue } : {};
  const item = new DictionaryParser()
    .addParam("sku", str, { ...text, ...counted })
    .addParam("qty", int, { required: true, min: 1, max: 999, ...counted })
    .addParam("price", float, { required: true, min: 0, ...counted })
    .addParam("gift", bool, counted);
  const parser = new DictionaryParser().addParam("items", listOf(item));
  return function App({ onSubmit }) {
    countRender();
    return (
      <ParsedForm
        parser={parser}
        defaultValues={defaults}
        onSubmit={onSubmit}
        keepUnmounted={isVirtual}
      >
        <div>
          <List Field={Field} />
        </div>
      </ParsedForm>
    );
  };
}

export const harnessOf = (Field) =>
  formHarness({
    flat: flat.bind(null, Field),
    list: list.bind(null, Field, false),
    virtual: list.bind(null, Field, true),
  });
