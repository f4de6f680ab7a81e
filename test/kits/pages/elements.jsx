import "@awesome.me/webawesome/dist/styles/themes/default.css";
import "@awesome.me/webawesome/dist/components/checkbox/checkbox.js";
import "@awesome.me/webawesome/dist/components/input/input.js";
import "@awesome.me/webawesome/dist/components/radio-group/radio-group.js";
import "@awesome.me/webawesome/dist/components/select/select.js";
import "@awesome.me/webawesome/dist/components/slider/slider.js";
import "@awesome.me/webawesome/dist/components/switch/switch.js";
import "@material/web/checkbox/checkbox.js";
import "@material/web/radio/radio.js";
import "@material/web/select/outlined-select.js";
import "@material/web/select/select-option.js";
import "@material/web/switch/switch.js";
import "@material/web/textfield/outlined-text-field.js";
import { fruits } from "../kinds.js";
import { stage, widget } from "../stage.jsx";

const each = (Tag) =>
  fruits.map((fruit) => (
    <Tag key={fruit} value={fruit}>
      {fruit}
    </Tag>
  ));

stage({
  widgets: {
    "text wa-input": widget((props) => <wa-input {...props} />),
    "box wa-checkbox": widget((props) => <wa-checkbox {...props} />),
    "box wa-switch": widget((props) => <wa-switch {...props} value="yes" />),
    "radios wa-radio-group": widget((props) => (
      <wa-radio-group {...props}>{each("wa-radio")}</wa-radio-group>
    )),
    "select wa-select": widget((props) => <wa-select {...props}>{each("wa-option")}</wa-select>),
    "multi wa-select": widget((props) => (
      <wa-select multiple {...props}>
        {each("wa-option")}
      </wa-select>
    )),
    "slider wa-slider": widget((props) => <wa-slider max={10} {...props} />),
    "text md-outlined-text-field": widget((props) => <md-outlined-text-field {...props} />),
    "box md-checkbox": widget((props) => <md-checkbox {...props} />),
    "box md-switch": widget((props) => <md-switch {...props} />),
    "radios md-radio": widget((props) =>
      fruits.map((fruit) => <md-radio key={fruit} {...props} value={fruit} />),
    ),
    "select md-outlined-select": widget((props) => (
      <md-outlined-select quick {...props}>
        {each("md-select-option")}
      </md-outlined-select>
    )),
  },
});
