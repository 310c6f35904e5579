import { ExtraText } from "../../../src/checks/resources/extra-text.js";
import { NfcTechWhitespace } from "../../../src/checks/resources/nfc-tech-whitespace.js";
import { StateListReachable } from "../../../src/checks/resources/state-list-reachable.js";
import { WrongFolder } from "../../../src/checks/resources/wrong-folder.js";
import { cases, layout, values, xml } from "../../support/cases.js";

cases(ExtraText, {
  "reports the first text of a file": { files: layout(`<A><B>\n  [|/>|]\n</B> more</A>`), says: `"/>"` },
  "spares comments, values and free XML": [
    layout(`<A><!-- note --></A>`),
    values(`note`),
    xml("res/xml/log.xml", `<log>note</log>`),
  ],
});

cases(StateListReachable, {
  "reports an item after a more general one": {
    files: xml(
      "res/drawable/a.xml",
      `<selector><item android:state_pressed="true" /><[|item|] android:state_checked="true" android:state_pressed="true" /></selector>`,
    ),
    says: "item 1",
  },
  "tells custom states and opposite values apart": xml(
    "res/color/a.xml",
    `<selector><item app:urgent="true" /><item android:state_pressed="true" /><item android:state_pressed="false" /><item app:alpha="0.5" /></selector>`,
  ),
});

cases(WrongFolder, {
  "reports values among layouts alone": [layout(`<[|resources|] />`), xml("res/raw/keep.xml", `<resources />`)],
});

cases(NfcTechWhitespace, {
  "trims the name": {
    files: xml("res/xml/tags.xml", `<a><tech-list>\n<tech>\n[|a.NfcA|]\n</tech></tech-list><tech> other </tech></a>`),
    fixed: "<tech>a.NfcA</tech>",
  },
});
