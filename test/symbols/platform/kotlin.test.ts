import { describe, expect, it } from "vitest";
import { openPlatform } from "../../../src/symbols/platform/index.js";

const platform = openPlatform();

describe("Kotlin's standard library", () => {
  it.each([
    ["kotlin", "apply", { receiver: "T", parameters: [{ type: "T.()->void" }], type: "T" }],
    ["kotlin", "lazy", { parameters: [{ type: "()->T" }], type: "kotlin.Lazy<T>" }],
    ["kotlin", "error", { type: "kotlin.Nothing" }],
    ["kotlin", "Exception", { kind: "typeAlias", type: "java.lang.Exception" }],
    ["kotlin", "IntArray", { parameters: [{ type: "int" }], type: "int[]" }],
    ["kotlin.collections", "map", { receiver: "java.lang.Iterable<T>", type: "java.util.List<R>" }],
    ["kotlin.collections", "firstOrNull", { receiver: "int[]", type: "int?" }],
    ["kotlin.text", "buildString", { parameters: [{ type: "java.lang.StringBuilder.()->void" }] }],
    ["kotlin.io", "readText", { receiver: "java.io.File", parameters: [{ hasDefault: true }] }],
  ])("declares %s.%s by JVM names", (packageName, name, expected) => {
    expect(platform.findTopLevel(packageName, name)).toContainEqual(
      expect.objectContaining({
        ...expected,
        ...(expected.parameters && { parameters: expected.parameters.map((part) => expect.objectContaining(part)) }),
      }),
    );
  });

  it("declares a function once, with the defaults that only its `expect` tells", () => {
    const overloads = platform
      .findTopLevel("kotlin.text", "startsWith")
      .filter(({ receiver, parameters }) => receiver === "java.lang.String" && parameters.length === 2);
    expect(overloads).toMatchObject([{ parameters: [{ name: "prefix" }, { name: "ignoreCase", hasDefault: true }] }]);
  });

  it("offers what a built-in type has beyond its JVM class as extensions", () => {
    const receivers = (name) => platform.findTopLevel("kotlin", name).map(({ receiver }) => receiver);
    expect(receivers("toLong")).toContain("int");
    expect(receivers("size")).toEqual(expect.arrayContaining(["T[]", "java.util.Collection<E>"]));
    expect(receivers("get")).not.toContain("java.util.List<E>");
    expect(platform.findClass("kotlin.Int")).toBeUndefined();
  });

  it("leaves out what is internal", () => {
    expect(platform.findClass("kotlin.collections.EmptyList")).toBeUndefined();
    expect(platform.findTopLevel("kotlin.collections", "mapCapacity")).toEqual([]);
  });
});
