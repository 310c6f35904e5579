import fc from "fast-check";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { LimitExceeded } from "../../../src/core/limits.js";
import { MalformedBinary, parseClassFile, readArchive } from "../../../src/syntax/bytecode/index.js";
import { aarFile, classFile, jarFile } from "../../support/class-files.js";

const classNames = (bytes: Uint8Array) => readArchive(bytes).classes.map((entry) => parseClassFile(entry.read()).name);

function declaringSize(size: number) {
  const zip = Buffer.from(zipSync({ "A.class": new Uint8Array(100_000) }));
  zip.writeUInt32LE(size, zip.lastIndexOf("PK\x01\x02") + 24);
  return zip;
}

test("lists a jar's classes, packed or stored, without those for newer JVMs", () => {
  const bytes = classFile({ name: "p/A" });
  const files = { "p/A.class": bytes, "META-INF/versions/11/p/A.class": bytes, "a.txt": bytes };
  expect(classNames(zipSync(files))).toEqual(["p/A"]);
  expect(classNames(zipSync(files, { level: 0 }))).toEqual(["p/A"]);
  expect(classNames(zipSync({}))).toEqual([]);
});

test("an aar has the classes of classes.jar and libs/, and not of its lint.jar", () => {
  const aar = aarFile([{ name: "p/A" }], {
    "libs/b.jar": jarFile({ name: "p/B" }),
    "lint.jar": jarFile({ name: "p/C" }),
  });
  expect(classNames(aar)).toEqual(["p/A", "p/B"]);
});

test("reads a jar that starts with a script", () => {
  expect(classNames(Buffer.concat([Buffer.from("#!/bin/sh\n"), jarFile({ name: "A" })]))).toEqual(["A"]);
});

test("inflates an entry only when it is read, and no further than its declared size", () => {
  const { classes } = readArchive(declaringSize(10));
  expect(() => classes[0]?.read()).toThrow("larger than declared");
});

test.each([2 ** 26, 2 ** 31])("refuses a class that declares %i bytes", (size) => {
  expect(() => readArchive(declaringSize(size))).toThrow(LimitExceeded);
});

test("refuses what is not an archive", () => {
  expect(() => readArchive(Buffer.from("a placeholder for a file in large file storage"))).toThrow("not a zip archive");
});

test("a damaged byte is read or refused, and causes no other error", () => {
  const aar = aarFile([{ name: "p/A" }]);
  const property = fc.property(fc.nat(aar.length - 1), fc.nat(255), (at, byte) => {
    try {
      classNames(aar.with(at, byte));
    } catch (error) {
      expect([MalformedBinary, LimitExceeded]).toContain((error as Error).constructor);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
