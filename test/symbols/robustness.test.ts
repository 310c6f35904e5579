import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { walk } from "../../src/api/index.js";
import { inspect, kotlin, typeText } from "./support.js";

const sample = (name) => readFileSync(new URL(`../syntax/fuzzing/samples/${name}`, import.meta.url), "utf8");

/** Every answer about every node, asked first to last or last to first. */
function answers(files, isBackwards) {
  return inspect(files, ({ tree, symbols }) => {
    const nodes = [];
    walk(tree, (node) => void nodes.push(node));
    const ask = (node) => [
      typeText(symbols.typeOf(node)),
      typeText(symbols.expectedTypeOf(node)),
      symbols.resolve(node)?.name,
      symbols.callOf(node)?.arguments.length,
      symbols.constantOf(node),
      symbols.resourceOf(node)?.name,
    ];
    return isBackwards ? nodes.reverse().map(ask).reverse() : nodes.map(ask);
  });
}

test.each(["Basket.kt", "Basket.java"])("answers about %s do not depend on the order of the questions", (name) => {
  const files = { [name]: sample(name) };
  expect(answers(files, true)).toEqual(answers(files, false));
});

test.each(["Basket.kt", "Basket.java"])(
  "code that does not compile gets answers too: %s with swapped names",
  (name) => {
    const text = sample(name);
    const names = [...text.matchAll(/(?<![\w.@"$])[A-Z][a-z]\w*/g)];
    const swap = fc.tuple(fc.constantFrom(...names), fc.constantFrom(...names));
    fc.assert(
      fc.property(fc.uniqueArray(swap, { selector: ([place]) => place.index, maxLength: 6 }), (swaps) => {
        const changed = swaps
          .sort(([a], [b]) => b.index - a.index)
          .reduce(
            (code, [place, [other]]) => code.slice(0, place.index) + other + code.slice(place.index + place[0].length),
            text,
          );
        expect(answers({ [name]: changed }, false)[0].length).toBeGreaterThan(50);
      }),
      { seed: 7, numRuns: 15 },
    );
  },
);

test("a chain of declarations that is too long to follow is unknown", () => {
  const chain = Array.from({ length: 3000 }, (_, index) => `val v${index + 1} = v${index}`).join("\n");
  kotlin(`val near = v20/*type int*/\nval far = v3000/*type ?*/`, { "Chain.kt": `package p\nval v0 = 1\n${chain}` });
});

test("deeply nested lambdas and generic calls resolve", () => {
  kotlin(`val a = ${"run { ".repeat(30)}1${" }".repeat(30)}/*type int*/
    val b = ${"listOf(".repeat(30)}1${").first()".repeat(30)}/*type int*/`);
});
