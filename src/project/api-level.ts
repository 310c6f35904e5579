/** The code names that previews were published under, and the version codes without their underscores. */
const PREVIEW_LEVELS = new Map(
  Object.entries({
    kitkat: 19,
    l: 21,
    lollipop: 21,
    lollipopmr1: 22,
    m: 23,
    mnc: 23,
    n: 24,
    nmr1: 25,
    o: 26,
    omr1: 27,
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
