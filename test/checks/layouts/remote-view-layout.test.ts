import { RemoteViewLayout } from "../../../src/checks/layouts/remote-view-layout.js";
import { cases, kotlin, layout, manifest } from "../../support/cases.js";

const creating = (call: string) =>
  kotlin(`package test.pkg\nimport android.widget.RemoteViews\nfun views(app: String) = ${call}`);
const reported = creating("[|RemoteViews(app, R.layout.main)|]");
const spared = creating("RemoteViews(app, R.layout.main)");
const old = manifest().minSdk(24);

cases(RemoteViewLayout, {
  "lists what cannot be shown": {
    files: [old, reported, layout(`<FrameLayout><View /><Switch /><test.pkg.Dial /><Button /></FrameLayout>`)],
    says: "`Switch`, `View`, `test.pkg.Dial`",
  },
  "spares a switch in a folder for Android 12": [old, spared, layout(`<Switch />`, "res/layout-v31/main.xml")],
  "spares special tags and qualified names": [
    old,
    spared,
    layout(`<merge><include layout="@layout/bar" /><android.widget.TextView /></merge>`),
  ],
});
