import { MergeRootFrame } from "../../../src/checks/layouts/merge-root-frame.js";
import { cases, kotlin, layout, manifest } from "../../support/cases.js";

const host = layout(`<FrameLayout><include layout="@layout/main" /></FrameLayout>`, "res/layout/host.xml");
const activity = (body: string) =>
  kotlin(`package test.pkg\nclass Main : android.app.Activity() { fun show() { ${body} } }`);

cases(MergeRootFrame, {
  "reports an included frame": [host, layout(`<[|FrameLayout|] />`)],
  "reports an activity's content": [
    manifest(),
    activity("setContentView(R.layout.main)"),
    layout(`<[|FrameLayout|] />`),
  ],
  "spares a layout that is inflated alone": [
    manifest(),
    activity("layoutInflater.inflate(R.layout.main, null)"),
    layout(`<FrameLayout />`),
  ],
  "spares a frame with padding": [host, layout(`<FrameLayout android:paddingTop="4dp" />`)],
  "spares a frame that places itself": [host, layout(`<FrameLayout android:layout_gravity="bottom" />`)],
});
