import { Playground } from "../playground/playground";
import { mount } from "../site/mount";

mount("index", <Playground />);
