import { UseCompoundDrawables, UselessLeaf, UselessParent } from "../../../src/checks/layouts/useless-views.js";
import { cases, layout } from "../../support/cases.js";

const frame = (child: string, attributes = "") => layout(`<FrameLayout${attributes}>${child}</FrameLayout>`);
const PAINTED = ` android:background="@color/paper"`;

cases(UselessParent, {
  "reports an only child, and what must be kept": {
    files: frame(`<[|LinearLayout|]><View /></LinearLayout>`, PAINTED),
    says: "keep the `background`",
  },
  "spares two backgrounds": frame(`<LinearLayout${PAINTED}><View /></LinearLayout>`, PAINTED),
  "spares padding inside a background": frame(`<LinearLayout android:padding="4dp"><View /></LinearLayout>`, PAINTED),
  "spares the content of a scroll view": layout(`<ScrollView><LinearLayout><View /></LinearLayout></ScrollView>`),
  "spares the root under data binding": layout(`<layout><LinearLayout><View /></LinearLayout></layout>`),
});

cases(UselessLeaf, {
  "removes an empty layout": {
    files: frame(`<View /><[|LinearLayout|] />`),
    fixed: "<FrameLayout><View /></FrameLayout>",
  },
  "spares one with an id or a background": frame(`<LinearLayout android:id="@+id/rows" /><LinearLayout${PAINTED} />`),
  "spares a root": layout(`<FrameLayout />`),
});

cases(UseCompoundDrawables, {
  "reports text beside an icon, even weighted text": layout(
    `<[|LinearLayout|]><TextView android:layout_weight="1" /><ImageView /></LinearLayout>`,
  ),
  "spares a scaled image": layout(
    `<LinearLayout><ImageView android:scaleType="centerCrop" /><TextView /></LinearLayout>`,
  ),
  "spares an image that takes taps": layout(
    `<LinearLayout><ImageView android:clickable="true" /><TextView /></LinearLayout>`,
  ),
});
