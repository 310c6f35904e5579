import { expect, test } from "vitest";
import { compiledDeclarations } from "../../src/summaries/bytecode.js";
import { ACCESS, readArchive } from "../../src/syntax/bytecode/index.js";
import { type ClassSpec, jarFile } from "../support/class-files.js";

const STATIC = ACCESS.public | ACCESS.static;
const declarationsOf = (...classes: ClassSpec[]) => compiledDeclarations(readArchive(jarFile(...classes)).classes);
const membersOf = (spec: Partial<ClassSpec>) => declarationsOf({ name: "p/A", ...spec }).findClass("p.A")?.members;

test("describes a class with its generics and annotations, and leaves out what the compiler added", () => {
  const box = declarationsOf({
    name: "p/Box",
    signature: "<T:Lp/Item;>Lp/Base<TT;>;Ljava/lang/Runnable;",
    methods: [
      { name: "<clinit>", descriptor: "()V" },
      { name: "access$0", descriptor: "()V", access: ACCESS.synthetic },
      {
        name: "isNew",
        descriptor: "([Ljava/lang/String;)Z",
        access: STATIC | ACCESS.varargs,
        annotations: [{ type: "a/Checks", values: { api: 26, mode: { enum: ["a/Checks$Mode", "ON"] } } }],
      },
    ],
  }).findClass("p.Box");
  expect(box).toStrictEqual({
    kind: "class",
    name: "Box",
    form: "class",
    modifiers: ["public"],
    typeParameters: ["T:p.Item"],
    supertypes: ["p.Base<T>", "java.lang.Runnable"],
    members: [
      {
        kind: "function",
        name: "isNew",
        modifiers: ["public", "static"],
        type: "boolean",
        annotations: [{ type: "a.Checks", values: { api: 26, mode: { field: "a.Checks.Mode#ON" } } }],
        parameters: [{ type: "java.lang.String", isVararg: true }],
      },
    ],
  });
});

test("gives constants the values that source would", () => {
  const constants = { Z: 1, C: 65, F: 0.1, J: 5n, I: 0 };
  const fields = Object.entries(constants).map(([descriptor, constant]) => ({
    name: descriptor,
    descriptor,
    constant,
  }));
  expect(membersOf({ fields })).toMatchObject([true, "A", 0.1, 5, 0].map((value) => ({ value })));
});

test("finds a nested class by dots, and drops the outer instance from its constructor", () => {
  const inner = declarationsOf({
    name: "p/A$B",
    nested: { outer: "p/A", access: ACCESS.protected },
    methods: [{ name: "<init>", descriptor: "(Lp/A;I)V" }],
  }).findClass("p.A.B");
  expect(inner).toMatchObject({ name: "B", modifiers: ["protected"], members: [{ parameters: [{ type: "int" }] }] });
});

test("an interface's method with a body is default", () => {
  const methods = [
    { name: "f", descriptor: "()V" },
    { name: "g", descriptor: "()V", access: ACCESS.abstract },
  ];
  expect(membersOf({ access: ACCESS.interface, methods })).toMatchObject([
    { modifiers: ["public", "default"] },
    { modifiers: ["abstract"] },
  ]);
});

test("a Kotlin file's class answers for its top-level functions and properties", () => {
  const found = declarationsOf({
    name: "p/UtilsKt",
    annotations: [{ type: "kotlin/Metadata", values: { k: 2, d2: ["title", "getTitle", "getCount"] } }],
    methods: [
      {
        name: "load",
        access: STATIC,
        parameterNames: ["$this$load", "size", "$completion"],
        descriptor: "(Lp/View;ILkotlin/coroutines/Continuation;)Ljava/lang/Object;",
        signature: "(Lp/View;ILkotlin/coroutines/Continuation<-Lp/Image;>;)Ljava/lang/Object;",
      },
      { name: "load$default", descriptor: "()V", access: STATIC | ACCESS.synthetic },
      { name: "getTitle", descriptor: "()Ljava/lang/String;", access: STATIC },
      { name: "getCount", descriptor: "()I", access: STATIC },
    ],
  });
  expect(found.findTopLevel("p", "load")).toMatchObject([
    {
      receiver: "p.View",
      type: "p.Image",
      modifiers: ["public", "suspend"],
      parameters: [{ name: "size", hasDefault: true }],
    },
  ]);
  expect(found.findTopLevel("p", "title")).toMatchObject([{ kind: "field", type: "java.lang.String" }]);
  expect(found.findTopLevel("p", "getCount")).toMatchObject([{ kind: "function" }]);
  expect(found.findTopLevel("q", "load")).toEqual([]);
  expect(found.findClass("p.UtilsKt")?.members?.[0]).toMatchObject({
    modifiers: ["public", "static"],
    type: "java.lang.Object",
  });
});

test("a Java class that is only named like a Kotlin file has no top-level functions", () => {
  const found = declarationsOf({ name: "p/MarketKt", methods: [{ name: "f", descriptor: "()V", access: STATIC }] });
  expect(found.findTopLevel("p", "f")).toEqual([]);
});

test("a damaged class is unknown", () => {
  expect(compiledDeclarations([{ name: "A.class", read: () => new Uint8Array(9) }]).findClass("A")).toBeUndefined();
});
