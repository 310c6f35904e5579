import { RelativeOverlap } from "../../../src/checks/layouts/relative-overlap.js";
import { cases, layout } from "../../support/cases.js";

const relative = (children: string) => layout(`<RelativeLayout>${children}</RelativeLayout>`);
const TEXT = `android:layout_width="wrap_content" android:text="@string/name"`;
const END = `android:layout_alignParentEnd="true"`;
const icon = `<ImageView android:id="@+id/icon" ${END} />`;

cases(RelativeOverlap, {
  "reports the view that grows": {
    files: relative(`<[|TextView|] ${TEXT} />${icon}`),
    says: "can run into `@id/icon`",
  },
  "reports the one at the end when both do": relative(`<TextView ${TEXT} /><[|Button|] ${TEXT} ${END} />`),
  "takes a button without text for one that code labels": relative(
    `<ImageButton android:layout_width="wrap_content" /><[|Button|] android:layout_width="wrap_content" ${END} />`,
  ),
  "reports a group with text that code supplies": relative(
    `<[|LinearLayout|] android:layout_width="wrap_content"><TextView android:layout_width="wrap_content" /></LinearLayout>${icon}`,
  ),
  "reports the view that growing text pushes along": relative(
    `<TextView android:id="@+id/name" ${TEXT} /><[|ImageView|] android:layout_toEndOf="@id/name" />${icon}`,
  ),
  "spares text that is bounded by the other view": relative(
    `<TextView ${TEXT} android:layout_alignParentStart="true" android:layout_toStartOf="@id/icon" />${icon}`,
  ),
  "spares other rows": relative(
    `<TextView ${TEXT} android:layout_below="@id/icon" /><TextView ${TEXT} android:layout_alignParentBottom="true" />${icon}`,
  ),
  "spares fixed widths, fixed text and hidden views": relative(`
    <TextView android:layout_width="80dp" android:text="@string/name" />
    <TextView android:layout_width="wrap_content" android:text="%" />
    <TextView ${TEXT} android:visibility="gone" />
    ${icon}
  `),
  "ends on rules that form a circle": relative(`
    <TextView android:id="@+id/one" ${TEXT} android:layout_toEndOf="@id/two" android:layout_alignTop="@id/two" />
    <TextView android:id="@+id/two" ${TEXT} android:layout_toEndOf="@id/one" android:layout_alignTop="@id/one" />
    ${icon}
  `),
});
