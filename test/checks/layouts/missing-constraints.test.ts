import { MissingConstraints } from "../../../src/checks/layouts/missing-constraints.js";
import { cases, layout, values } from "../../support/cases.js";

const TAG = "androidx.constraintlayout.widget.ConstraintLayout";
const constrained = (children: string, attributes = "") => layout(`<${TAG}${attributes}>${children}</${TAG}>`);

cases(MissingConstraints, {
  "names the axis that is loose": {
    files: constrained(`<[|View|] app:layout_constraintEnd_toEndOf="parent" />`),
    says: "no vertical constraint",
  },
  "takes match_parent for a constraint": constrained(
    `<View android:layout_width="match_parent" app:layout_constraintBaseline_toBaselineOf="@id/title" />`,
  ),
  "takes constraints from a style": [
    constrained(`<View style="@style/Dot" />`),
    values(`<style name="Dot"><item name="layout_constraintCircle">@id/dial</item></style>`),
  ],
  "spares helpers, includes and what a flow places": constrained(`
    <androidx.constraintlayout.widget.Guideline />
    <include layout="@layout/bar" />
    <androidx.constraintlayout.helper.widget.Flow android:layout_width="match_parent" android:layout_height="match_parent" app:constraint_referenced_ids="one, two" />
    <View android:id="@+id/two" />
  `),
  "reports a view that a group only shows and hides": constrained(
    `<androidx.constraintlayout.widget.Group app:constraint_referenced_ids="one" /><[|View|] android:id="@+id/one" />`,
  ),
  "spares a layout whose constraints are in another file": constrained(
    `<View />`,
    ` app:layoutDescription="@xml/states"`,
  ),
});
