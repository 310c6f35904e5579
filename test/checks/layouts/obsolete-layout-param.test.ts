import { ObsoleteLayoutParam } from "../../../src/checks/layouts/obsolete-layout-param.js";
import { cases, layout } from "../../support/cases.js";

const host = (parent: string) =>
  layout(`<${parent}><include layout="@layout/main" /></${parent}>`, `res/layout/in_${parent.toLowerCase()}.xml`);

cases(ObsoleteLayoutParam, {
  "removes what the parent does not read": {
    files: layout(
      `<LinearLayout><View [|android:layout_below="@id/title"|] android:layout_weight="1" /></LinearLayout>`,
    ),
    fixed: `<View android:layout_weight="1" />`,
  },
  "spares a custom parent": layout(`<test.pkg.Row><View android:layout_weight="1" /></test.pkg.Row>`),
  "judges a root by the layouts that include it": [
    layout(`<View [|android:layout_weight="1"|] />`),
    host("FrameLayout"),
  ],
  "judges the children of a merge likewise": [
    layout(`<merge><View [|android:layout_weight="1"|] /></merge>`),
    host("FrameLayout"),
  ],
  "spares a root that one of its hosts reads": [
    layout(`<View android:layout_weight="1" />`),
    host("FrameLayout"),
    host("LinearLayout"),
  ],
  "spares a root that nothing includes": layout(`<View android:layout_weight="1" />`),
});
