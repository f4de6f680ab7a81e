// Every attribute that `useField` offers: an id and the constraints too, which no peer here sets.
import { useField } from "dictform/react";
import { countRender } from "../harness/counts.js";
import { harnessOf } from "./dictform-apps.jsx";

function Field({ dest }) {
  countRender();
  const field = useField(dest);
  return (
    <div>
      <input {...field.props} />
      <span>{field.error}</span>
    </div>
  );
}

export default harnessOf(Field);
