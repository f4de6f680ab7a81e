import { afterEach } from "node:test";
import { cleanup } from "@testing-library/react";
import "./forms.js";
import "./urls.js";

afterEach(cleanup);
