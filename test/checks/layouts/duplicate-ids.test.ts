import { DuplicateIds, DuplicateIncludedIds } from "../../../src/checks/layouts/duplicate-ids.js";
import { cases, layout, xml } from "../../support/cases.js";

const part = (name: string, children: string) =>
  layout(`<FrameLayout>${children}</FrameLayout>`, `res/layout/${name}.xml`);
const title = `<TextView android:id="@+id/title" />`;

cases(DuplicateIds, {
  "reports each later view": part(
    "main",
    `${title}<View [|android:id="@+id/title"|] /><View [|android:id="@+id/title"|] />`,
  ),
  "reports a menu's item": xml(
    "res/menu/main.xml",
    `<menu><item android:id="@+id/share" /><item [|android:id="@+id/share"|] /></menu>`,
  ),
  "spares a rule that names the id": part("main", `<View android:layout_below="@+id/title" />${title}`),
  "spares another layout": [part("main", title), part("about", title)],
});

cases(DuplicateIncludedIds, {
  "reports an id that comes in from any depth": {
    files: [
      part("main", `<[|include|] layout="@layout/card" />${title}`),
      part("card", `<include layout="@layout/header" />`),
      part("header", title),
    ],
    says: "`card` brings in `@+id/title`, which this layout has too",
  },
  "reports the later of two includes": {
    files: [
      part("main", `<include layout="@layout/header" /><[|include|] layout="@layout/footer" />`),
      part("header", title),
      part("footer", title),
    ],
    says: "which `header` has too",
  },
  "spares one layout that is repeated": [
    part("main", `<include layout="@layout/header" />`.repeat(2)),
    part("header", title),
  ],
  "spares one layout that comes in by two ways": [
    part("main", `<include layout="@layout/header" /><include layout="@layout/card" />`),
    part("card", `<include layout="@layout/header" />`),
    part("header", title),
  ],
  "spares a root that the include renames": [
    part("main", `<include android:id="@+id/subtitle" layout="@layout/line" />${title}`),
    layout(title, "res/layout/line.xml"),
  ],
  "ends on layouts that include one another": [
    part("main", `${title}<include layout="@layout/card" />`),
    part("card", `<include layout="@layout/main" />`),
  ],
});
