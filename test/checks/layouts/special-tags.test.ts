import { MissingId, WrongCase } from "../../../src/checks/layouts/special-tags.js";
import { cases, layout } from "../../support/cases.js";

cases(WrongCase, {
  "mends both tags": { files: layout(`<[|Merge|]><View /></Merge>`), fixed: "<merge><View /></merge>" },
  "spares a class of that name": layout(`<test.pkg.Fragment />`),
});

cases(MissingId, {
  "reports a fragment with neither": layout(`<[|fragment|] android:name="test.pkg.Map" />`),
  "spares a tag": layout(`<fragment android:tag="map" />`),
});
