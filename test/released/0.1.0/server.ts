import "./parsing.js";
import "./param-types.js";
import "./tools.js";
import "./stored.js";
