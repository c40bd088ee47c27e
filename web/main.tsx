import { render } from "preact";
import { App } from "./app.tsx";
import { EXAMPLES, openExample } from "./state/opening.ts";
import "./style/base.css";
import "./style/layout.css";
import "./style/panels.css";

render(<App />, document.getElementById("app") ?? document.body);
void openExample(EXAMPLES[0]);
