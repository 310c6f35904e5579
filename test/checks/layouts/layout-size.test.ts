import { TooDeepLayout, TooManyViews } from "../../../src/checks/layouts/layout-size.js";
import { cases, layout } from "../../support/cases.js";

const nested = (levels: number, leaf: string) =>
  layout("<FrameLayout>".repeat(levels) + leaf + "</FrameLayout>".repeat(levels));

cases(TooManyViews, {
  "reports the eightieth view alone": nested(1, `${"<View />".repeat(78)}<[|Switch|] /><View />`),
  "counts no tag that is not a view": nested(1, "<View><requestFocus /></View>".repeat(78)),
});

cases(TooDeepLayout, {
  "reports the first view of the tenth level": nested(9, "<[|Switch|] /><View />"),
  "spares nine levels": nested(8, "<Switch />"),
});
