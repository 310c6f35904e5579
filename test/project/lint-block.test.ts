import { expect, it } from "vitest";
import { app, groovy, kts } from "./support.js";

it.each([
  [
    groovy("android.lintOptions { disable 'A', 'B'; error 'C'; check 'D' }"),
    [
      ["disable", ["A", "B"]],
      ["error", ["C"]],
      ["check", ["D"]],
    ],
  ],
  [
    groovy("android { lint { disable += ['A']; disable << 'B'; abortOnError false } }"),
    [
      ["disable", ["A"]],
      ["disable", ["B"]],
      ["abortOnError", false],
    ],
  ],
  [
    kts('android.lint { fatal.add("A"); enable.addAll(setOf("B", "C")); enable -= "B" }'),
    [
      ["fatal", ["A"]],
      ["enable", ["C"]],
    ],
  ],
  [kts("android { lintOptions.isCheckDependencies = true }"), [["checkDependencies", true]]],
  [
    kts('android.lint { baseline = file("b.xml"); lintConfig = File(rootDir, "l.xml") }'),
    [
      ["baseline", "app/b.xml"],
      ["lintConfig", "l.xml"],
    ],
  ],
  [groovy("android.lint { baseline file('../../outside.xml') }"), [["baseline", undefined]]],
  [
    groovy("android.lint { disable 'A', unknown; if (unknown) quiet true }"),
    [
      ["disable", ["A"]],
      ["disable", undefined],
      ["quiet", undefined],
    ],
  ],
  [
    { "app/build.gradle": "apply plugin: 'com.android.lint'\nlint { warningsAsErrors = true }" },
    [["warningsAsErrors", true]],
  ],
])("%j", (files, expected) => {
  const { lint } = app(files);
  expect(lint.map(({ name, value }) => [name, value])).toEqual(expected);
  expect(lint.map(({ origin }) => origin?.line)).toEqual(expected.map(() => 2));
});

it("gives a library the target level that lint assumes", () => {
  expect(
    app({ "app/build.gradle": "apply plugin: 'android-library'; android.lint.targetSdk = 35" }).targetSdk?.value,
  ).toBe(35);
});

it("takes the lint block that the code quality plugin hands to subprojects", () => {
  const { lint } = app({
    ...kts(""),
    "build.gradle.kts": `plugins { id("com.vanniktech.code.quality.tools") }
      codeQualityTools { pmd { enabled = false }; lint { checkAllWarnings = true; baselineFileName = "known.xml" } }`,
  });
  expect(lint.map(({ name, value }) => [name, value])).toEqual([
    ["checkAllWarnings", true],
    ["baseline", "app/known.xml"],
  ]);
});
