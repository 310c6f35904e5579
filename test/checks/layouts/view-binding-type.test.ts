import { ViewBindingType } from "../../../src/checks/layouts/view-binding-type.js";
import { cases, layout } from "../../support/cases.js";

cases(ViewBindingType, {
  "removes it from an include": {
    files: layout(`<merge><include android:id="@+id/bar" [|tools:viewBindingType="View"|] /></merge>`),
    fixed: `<include android:id="@+id/bar" />`,
  },
  "reports it under data binding": layout(
    `<layout><Button android:id="@+id/go" [|tools:viewBindingType="View"|] /></layout>`,
  ),
  "reports a type that the view is not": layout(
    `<Button android:id="@+id/go" [|tools:viewBindingType="ImageView"|] />`,
  ),
  "reports variants that disagree": [
    layout(`<[|Button|] android:id="@+id/go" tools:viewBindingType="TextView" />`),
    layout(`<ImageView android:id="@+id/go" />`, "res/layout-land/main.xml"),
  ],
  "spares variants that spell one type differently": [
    layout(`<Button android:id="@+id/go" tools:viewBindingType="android.widget.TextView" />`),
    layout(`<TextView android:id="@+id/go" />`, "res/layout-land/main.xml"),
  ],
});
