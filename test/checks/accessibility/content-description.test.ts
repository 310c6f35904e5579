import { ContentDescription } from "../../../src/checks/accessibility/content-description.js";
import { cases, layout, values } from "../../support/cases.js";

cases(ContentDescription, {
  "reports images without a description": layout(`<FrameLayout><[|ImageView|] /><[|ImageButton|] /></FrameLayout>`),
  "reports a floating button": layout(`<[|com.google.android.material.floatingactionbutton.FloatingActionButton|] />`),
  "reports a description that was left blank": layout(`<ImageView [|android:contentDescription=""|] />`),
  "reports a description that hides a hint": layout(
    `<EditText android:hint="@string/city" [|android:contentDescription="@string/city"|] />`,
  ),
  "spares decoration": layout(`
    <FrameLayout>
      <ImageView android:contentDescription="@null" />
      <ImageView android:importantForAccessibility="no" />
      <FrameLayout android:importantForAccessibility="noHideDescendants"><ImageView /></FrameLayout>
    </FrameLayout>
  `),
  "reports an image whose group alone is unimportant": layout(
    `<FrameLayout android:importantForAccessibility="no"><[|ImageView|] /></FrameLayout>`,
  ),
  "follows a style and its parents": [
    layout(`<FrameLayout><ImageView style="@style/Logo.Small" /><[|ImageView|] style="@style/Loop" /></FrameLayout>`),
    values(`
      <style name="Logo"><item name="android:contentDescription">@string/logo</item></style>
      <style name="Logo.Small" />
      <style name="Loop" parent="Loop" />
    `),
  ],
});
