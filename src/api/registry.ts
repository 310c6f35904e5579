import type { Detector } from "./detector.js";
import type { Vendor } from "./issue.js";

/** The version of the detector API. It rises when something is added; what older packs use keeps working. */
export const API_VERSION = 1;

/** The oldest version whose packs still run. */
export const OLDEST_API_VERSION = 1;

export interface Registry {
  readonly vendor: Vendor;
  readonly detectors: readonly Detector[];
  /** The API version that it was written against. */
  readonly api: number;
  /** The oldest API version that it runs on. Default `api`. */
  readonly minApi?: number;
}

export function defineRegistry(registry: Omit<Registry, "api"> & { readonly api?: number }): Registry {
  return { api: API_VERSION, ...registry };
}
