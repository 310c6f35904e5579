import type { Timings } from "./analysis.js";

/** Adds up time by name. A step that runs inside another is not counted in the outer one. */
export class Stopwatch {
  readonly #steps: Record<string, number> = {};
  readonly #detectors: Record<string, number> = {};
  #inInnerSteps = 0;

  constructor(readonly isOn: boolean) {}

  get timings(): { timings?: Timings } {
    return this.isOn ? { timings: { steps: this.#steps, detectors: this.#detectors } } : {};
  }

  step<T>(name: string, work: () => T): T {
    return this.isOn ? this.#measure(this.#steps, name, work, true) : work();
  }

  detector<T>(name: string, work: () => T): T {
    return this.isOn ? this.#measure(this.#detectors, name, work, false) : work();
  }

  #measure<T>(into: Record<string, number>, name: string, work: () => T, isStep: boolean): T {
    const start = performance.now();
    const innerBefore = this.#inInnerSteps;
    try {
      return work();
    } finally {
      const own = performance.now() - start - (this.#inInnerSteps - innerBefore);
      into[name] = (into[name] ?? 0) + own;
      if (isStep) this.#inInnerSteps += own;
    }
  }
}
