import {
  GridLayout,
  IncludeLayoutParam,
  RequiredSize,
  WebViewLayout,
} from "../../../src/checks/layouts/layout-params.js";
import { cases, layout, values } from "../../support/cases.js";

cases(IncludeLayoutParam, {
  "reports what an include without both sizes drops": {
    files: layout(
      `<FrameLayout><include layout="@layout/bar" android:layout_width="8dp" [|android:layout_margin="4dp"|] /></FrameLayout>`,
    ),
    says: "lacks `layout_height`",
  },
  "reports a lone size": layout(
    `<FrameLayout><include layout="@layout/bar" [|android:layout_width="8dp"|] /></FrameLayout>`,
  ),
  "spares a plain include": layout(`<FrameLayout><include layout="@layout/bar" android:id="@+id/bar" /></FrameLayout>`),
  "spares a parent with default sizes": layout(
    `<GridLayout><include layout="@layout/bar" android:layout_row="1" /></GridLayout>`,
  ),
});

cases(RequiredSize, {
  "reports what neither view nor style sets": {
    files: [
      layout(`<[|View|] style="@style/Wide" />`),
      values(`<style name="Wide"><item name="android:layout_width">9dp</item></style>`),
    ],
    says: "Without `layout_height`,",
  },
  "spares an unknown style": layout(`<View style="?attr/divider" />`),
  "spares the cells of a table, and tags that are no views": layout(`
    <TableLayout android:layout_width="9dp" android:layout_height="9dp">
      <TableRow><EditText><requestFocus /></EditText></TableRow>
    </TableLayout>
  `),
});

cases(GridLayout, {
  "reports the first cell past the last": layout(
    `<GridLayout android:columnCount="2"><View android:layout_column="1" /><View [|android:layout_column="2"|] /></GridLayout>`,
  ),
  "spares a count that is absent or a reference": layout(
    `<GridLayout android:columnCount="@integer/columns"><View android:layout_column="7" android:layout_row="7" /></GridLayout>`,
  ),
});

cases(WebViewLayout, {
  "reports a parent that wraps": layout(
    `<FrameLayout android:layout_width="wrap_content"><[|WebView|] /></FrameLayout>`,
  ),
  "spares a parent with a size": layout(`<FrameLayout android:layout_height="200dp"><WebView /></FrameLayout>`),
});
