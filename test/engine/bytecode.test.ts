import { join } from "node:path";
import { expect, it } from "vitest";
import { type BytecodeScanner, defineDetector, defineIssue } from "../../src/api/index.js";
import { analyze } from "../../src/engine/analyze.js";
import { folderSnapshot } from "../../src/files/folder.js";
import { memorySnapshot } from "../../src/files/memory.js";
import { review } from "../../src/review/review.js";
import { classpath, java, lint, source } from "../../src/testing/index.js";
import { OWN_ONLY, placesOf } from "../rules/support.js";
import { aarFile, type ClassSpec, classFile, jarFile, type Step } from "../support/class-files.js";
import { temporaryFolder } from "../support/repository.js";

const call = (owner: string, name: string): Step => ["invokevirtual", { member: [owner, name, "()V"] }];
const classWith = (name: string, code: Step[], rest: Partial<ClassSpec> = {}): ClassSpec => ({
  name,
  methods: [{ name: "run", descriptor: "()V", code: [...code, ["return"]] }],
  ...rest,
});
const logging = (name: string, rest = {}) => classWith(name, [{ line: 3 }, call("android/util/Log", "d")], rest);

function scanning(scannerOf: (report) => BytecodeScanner) {
  const issue = defineIssue({
    id: "Probe",
    brief: "B",
    explanation: "E",
    category: "Correctness",
    severity: "warning",
  });
  const report = (at, ...rest) => rest.findLast(Boolean).report(issue, at, at.member?.name ?? at.value ?? at.name);
  defineDetector({ issues: [issue], bytecode: scannerOf(report) });
  return (...files) =>
    lint()
      .files(...files)
      .issues(issue)
      .run();
}

const said = ({ incidents }) => incidents.map(({ location, message }) => `${location.path}: ${message}`).sort();
const findLogs = scanning((report) => ({ calls: { "android.util.Log#d": report } }));

it("reads checked-in class files, jars and aars, but not Gradle's wrapper", () => {
  const result = findLogs(
    source("prebuilt/A.class", classFile(logging("p/A"))),
    source("libs/b.jar", jarFile(logging("p/B"), logging("p/B$Inner"))),
    source("libs/c.aar", aarFile([logging("p/C")])),
    source("gradle/wrapper/gradle-wrapper.jar", jarFile(logging("p/D"))),
  );
  expect(said(result)).toEqual([
    "libs/b.jar: d (in `p.B#run`, line 3)",
    "libs/b.jar: d (in `p.B.Inner#run`, line 3)",
    "libs/c.aar: d (in `p.C#run`, line 3)",
    "prebuilt/A.class: d (in `p.A#run`, line 3)",
  ]);
});

it("dispatches classes, methods, opcodes, fields, and calls through a subclass", () => {
  const find = scanning((report) => ({
    class: report,
    method: report,
    instructions: { ldc_w: report },
    fields: { "android.os.Build#*": report },
    calls: { "android.app.Activity#*": report },
  }));
  const code: Step[] = [
    ["ldc_w", "text"],
    ["getstatic", { member: ["android/os/Build", "MODEL", "Ljava/lang/String;"] }],
    call("p/A", "finish"),
    call("p/A", "ownMethod"),
    call("android/app/ListActivity", "recreate"),
    call("p/Other", "onBackPressed"),
  ];
  const result = find(source("A.class", classFile(classWith("p/A", code, { superName: "android/app/ListActivity" }))));
  expect(result.incidents.map(({ message }) => message.split(" ")[0]).sort()).toEqual([
    "MODEL",
    "finish",
    "p/A",
    "recreate",
    "run",
    "text",
  ]);
});

it("honours @SuppressLint in the class file", () => {
  const annotations = [{ type: "android/annotation/SuppressLint", values: { value: ["Probe"] } }];
  findLogs(source("libs/a.jar", jarFile(logging("p/A", { annotations })))).expectClean();
});

it("reports a class of the class path in its source, when the package and the line fit", () => {
  const compiled = (name) => source(`out/${name}.class`, classFile(logging(name, { sourceFile: "A.java" })));
  const result = findLogs(
    java("package p;\nclass A {\n  [|void run() {}|]\n}"),
    classpath(compiled("p/A"), compiled("q/A")),
  );
  result.expectMarked("out/q/A.class");
});

it("tells of a jar that it cannot read", () => {
  expect(() => findLogs(source("tools/a.jar", Buffer.from("text")))).toThrow("tools/a.jar: This file was not checked");
  expect(() => findLogs(classpath(source("a.jar", "text")))).toThrow("does not parse");
});

const PACK = `
    import { defineDetector, defineIssue, defineRegistry } from "lintel";
    const issue = defineIssue({ id: "Logs", brief: "B", explanation: "E", category: "Security", severity: "warning" });
    const bytecode = { calls: { "android.util.Log#d": (at, _, context) => context.report(issue, at, "Logs") } };
    export default defineRegistry({ vendor: { name: "V" }, detectors: [defineDetector({ issues: [issue], bytecode })] });`;

it("a class that is both in the project and on the class path is reported once, in its source", async () => {
  const projectFolder = temporaryFolder({
    "lintel.rules.js": PACK,
    "src/p/A.java": "package p;\nclass A {\n  void run() {}\n}",
    "out/p/A.class": classFile(logging("p/A", { sourceFile: "A.java" })),
    "out/p/B.class": classFile(logging("p/B")),
  });
  const options = { projectFolder, classpath: [join(projectFolder, "out")], trustRules: true, flags: OWN_ONLY };
  const { incidents } = await analyze(folderSnapshot(projectFolder), options);
  expect(placesOf(incidents)).toEqual(["Logs out/p/B.class", "Logs src/p/A.java:3"]);
});

it("a review tells what a changed jar adds, and opens no other", async () => {
  const side = (...names) =>
    memorySnapshot({
      "lintel.rules.js": PACK,
      "src/A.kt": "val a = 1",
      "prebuilt/a.jar": jarFile(...names.map((name) => logging(name))),
      "prebuilt/b.jar": jarFile(logging("p/Z")),
    });
  const { added, inspectedFiles } = await review(side("p/B"), side("p/A", "p/B"), {
    trustRules: true,
    flags: OWN_ONLY,
  });
  expect(added.map(({ message }) => message)).toEqual(["Logs (in `p.A#run`, line 3)"]);
  expect(inspectedFiles).toBe(1);
});
