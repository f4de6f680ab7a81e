// The same attributes as the peers' inputs have. Chromium indexes a form's controls by name and by
// id anew whenever React rewrites a name, so unequal markup would outweigh the libraries' own work.
import { useField } from "dictform/react";
import { countRender } from "../harness/counts.js";
import { harnessOf } from "./dictform-apps.jsx";

function Field({ dest }) {
  countRender();
  const { props, error } = useField(dest);
  return (
    <div>
      <input
        name={props.name}
        type={props.type}
        defaultValue={props.defaultValue}
        defaultChecked={props.defaultChecked}
        aria-invalid={props["aria-invalid"]}
      />
      <span>{error}</span>
    </div>
  );
}

export default harnessOf(Field);
