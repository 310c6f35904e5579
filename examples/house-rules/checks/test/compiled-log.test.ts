import { test } from "node:test";
import { base64gzip, classpath, jar, java, lint } from "lintel/testing";
import { CompiledLogCall } from "../compiled-log.js";

// Compiled from app/libs/src, and printed by `toBase64gzip`.
const tracker = base64gzip(
  "com/example/legacy/Tracker.class",
  `
  H4sIAAAAAAACA21QTUvDQBB90zbZNEZbq1UQPAiCjYJ78aZ4EQQh6KGlnjfJErbmQ5ZE9Gd5Ujz4
  A/xR4m4N9KBzeDPzePMezNf3xyeAM+z66KDL0AvgwCUMF+JJ8FyUGb+LFzKpCe6FKlV9SehOwrkH
  j8BmWiQPUvvwscYQBFjHhrkVZaorlfKmVjmPqoxAinA0iVam01qrMjv/y4Q3DEPCXlIVXD6L4jGX
  PJeZSF54m0boXVWpJAwiVcrbpoilnok4N4xTWwlh/E9UOCf406rRibxWVhy0fqdWigMMzAdsdUD2
  BwY3zbZvOpnuHL+BXs1AGBl0l6TFLWy30kNzai28ETt5R/9+pfZ/eTD0DTNehuz8AM2Zx298AQAA`,
);

test("finds the call in a checked-in jar", () => {
  lint().files(jar("libs/legacy.jar", tracker)).issues(CompiledLogCall).run().expect(`
    libs/legacy.jar: Warning: This compiled code calls Log.i() (in com.example.legacy.Tracker#track, line 8) [CompiledLogCall]
    0 errors, 1 warnings
  `);
});

test("points at the source of a class on the class path", () => {
  const source = java(`
    package com.example.legacy;

    import android.util.Log;

    // The class file has the call on line 8.
    public class Tracker {
        public void track(String event) {
            [|Log.i("Tracker", event);|]
        }
    }`);
  lint().files(source, classpath(tracker)).issues(CompiledLogCall).run().expectMarked();
});
