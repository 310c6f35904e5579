import { it } from "vitest";
import { builtInRegistry } from "../../src/checks/index.js";
import { kotlin, lint, manifest, source } from "../../src/testing/index.js";
import { aarFile } from "../support/class-files.js";

it("@ChecksSdkIntAtLeast in a checked-in library guards a call", () => {
  const annotations = [{ type: "androidx/annotation/ChecksSdkIntAtLeast", values: { api: 27 } }];
  const methods = [{ name: "isNew", descriptor: "()Z", access: 9, annotations }];
  const newApi = builtInRegistry.detectors.flatMap(({ issues }) => issues).filter(({ id }) => id === "NewApi");
  lint()
    .files(
      manifest().minSdk(21),
      source("libs/versions.aar", aarFile([{ name: "shop/Versions", methods }])),
      kotlin(`
        fun wake(activity: android.app.Activity) {
            if (shop.Versions.isNew()) activity.setTurnScreenOn(true)
            activity.[|setShowWhenLocked|](true)
        }`),
    )
    .issues(...newApi)
    .run()
    .expectMarked();
});
