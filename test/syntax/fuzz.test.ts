import { describe, expect, it } from "vitest";
import { inputOf, tryMutation } from "./fuzzing/run.js";
import { loadTargets } from "./fuzzing/targets.js";

const SEEDS = Array.from({ length: 200 }, (_, seed) => seed);

describe.each(await loadTargets())("the $name parser", (target) => {
  it("reads its sample without an error", () => {
    expect(target.parse(target.sample)).toBe(true);
  });

  it("neither crashes nor hangs on mutations of it", () => {
    expect(SEEDS.flatMap((seed) => tryMutation(target, seed) ?? [])).toEqual([]);
  });
});

describe("the fuzzer", () => {
  const faulty = (parse) => ({ name: "faulty", isText: true, sample: Buffer.from("val a = f(1, 2)"), parse });

  it("reports a crash with its seed", () => {
    expect(
      tryMutation(
        faulty(() => JSON.parse("")),
        7,
      ),
    ).toMatch(/^faulty, seed 7, crashes: SyntaxError/);
  });

  it("stops a hang and reports its seed", () => {
    const endless = faulty(() => {
      for (;;);
    });
    expect(tryMutation(endless, 7, 20)).toBe("faulty, seed 7, hangs");
  });

  it("makes the same input from one seed, and different ones from others", () => {
    const inputs = () => SEEDS.map((seed) => inputOf(faulty(Boolean), seed).toString());
    expect(inputs()).toEqual(inputs());
    expect(new Set(inputs()).size).toBeGreaterThan(SEEDS.length / 2);
  });
});
