import { BottomAppBar, ChildInNonViewGroup } from "../../../src/checks/layouts/view-placement.js";
import { cases, kotlin, layout } from "../../support/cases.js";

const BAR = "com.google.android.material.bottomappbar.BottomAppBar";

cases(BottomAppBar, {
  "reports another parent": layout(`<LinearLayout><[|${BAR}|] /></LinearLayout>`),
  "spares a root": layout(`<${BAR} />`),
  "spares a parent that is unknown": layout(`<com.example.Scaffold><${BAR} /></com.example.Scaffold>`),
});

cases(ChildInNonViewGroup, {
  "reports the first child": layout(`<TextView><[|View|] /><View /></TextView>`),
  "follows a custom view to its ancestors": [
    layout(`<test.pkg.Dial><[|View|] /></test.pkg.Dial>`),
    kotlin(`package test.pkg\nclass Dial(context: android.content.Context) : android.view.View(context)`),
  ],
  "spares groups, unknown views and a request for the focus": layout(
    `<Toolbar><com.example.Card><EditText><requestFocus /></EditText></com.example.Card></Toolbar>`,
  ),
});
