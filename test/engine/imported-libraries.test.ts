import { expect, it } from "vitest";
import { places } from "../support/probes.js";
import { build, reviewOf } from "../review/support.js";

const ICON = "src/main/res/layout/icon.xml";
const using = (library: string) => ({
  "build.gradle": build("application", "app", 21, `dependencies { implementation '${library}:1.0' }`),
  [ICON]: '<ImageView xmlns:android="http://schemas.android.com/apk/res/android" android:tint="#fff" />',
});
const added = async (edits: Record<string, string>) =>
  places((await reviewOf("UseAppTint", using("com.example:base"), edits)).added);

it("turns AppCompat's checks on for an application that imports it, in a review too", async () => {
  expect(await added({ "src/main/java/Main.kt": "import android.app.AlertDialog\n" })).toEqual([]);
  expect(await added({ "src/main/java/Main.kt": "import androidx.appcompat.app.AlertDialog\n" })).toEqual([
    `UseAppTint ${ICON}:1`,
  ]);
});

it("takes a vendor's fork for the library", async () => {
  expect(await added(using("vendor.androidx.appcompat:appcompat"))).toEqual([`UseAppTint ${ICON}:1`]);
});
