import { InconsistentLayout } from "../../../src/checks/layouts/inconsistent-layout.js";
import { cases, kotlin, layout, manifest } from "../../support/cases.js";

const lookup = kotlin(
  `package test.pkg\nfun total(screen: android.view.View) = screen.findViewById<android.view.View>(R.id.total)`,
);
const landscape = (content: string) => layout(content, "res/layout-land/main.xml");

cases(InconsistentLayout, {
  "names the folder that lacks the view": {
    files: [manifest(), lookup, layout(`<View [|android:id="@+id/total"|] />`), landscape("<View />")],
    says: "`main` lacks in `layout-land`",
  },
  "spares a view that no code looks for": [
    manifest(),
    lookup,
    layout(`<View android:id="@+id/rule" />`),
    landscape("<View />"),
  ],
  "spares a view that all variants have": [
    manifest(),
    lookup,
    layout(`<View android:id="@+id/total" />`),
    landscape(`<Button android:id="@+id/total" />`),
  ],
});
