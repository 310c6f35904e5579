/** The code names that previews were published under. */
const PREVIEW_LEVELS = new Map(
  Object.entries({
    l: 21,
    mnc: 23,
    n: 24,
    o: 26,
    p: 28,
    q: 29,
    r: 30,
    s: 31,
    sv2: 32,
    tiramisu: 33,
    upsidedowncake: 34,
    vanillaicecream: 35,
    baklava: 36,
    cinnamonbun: 37,
  }),
);

/** The level that `21`, `"android-34-ext8"`, `"Google Inc.:Google APIs:19"` or `"Tiramisu"` names. */
export function apiLevelOf(text: string | number): number | undefined {
  const name = String(text)
    .trim()
    .replace(/^android-|^.*:/, "");
  const digits = /^(\d{1,5})(\.\d+)?(-ext\d+)?$/.exec(name)?.[1];
  return digits === undefined ? PREVIEW_LEVELS.get(name.toLowerCase()) : Number(digits);
}
