/** Gives a whole number below `bound`. */
export type Random = (bound: number) => number;

/** A linear congruential generator, read from its high bits, after a scramble that sets near seeds apart. */
export function seeded(seed: number): Random {
  let state = Math.imul(seed ^ (seed >>> 15), 0x2c1b3c6d);
  state = Math.imul(state ^ (state >>> 13), 0x297a2d39);
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

export function pick<Item>(random: Random, items: readonly Item[]): Item {
  return items[random(items.length)] as Item;
}

const TOKENS = [
  ..."{}()[]<>\"'`$@\\/*#&;:,.=?!- \n\r\0\uFEFF😀",
  ...['"""', "${", "/*", "*/", "//", "->", "::", "\\u", "<!--", "]]>", "&#", "0x", "__proto__"],
].map((token) => Buffer.from(token));

/** Lengths and counts at their extremes. */
const NUMBERS = ["00", "ff", "0000", "ffff", "7fffffff", "ffffff7f", "ffffffff"].map((hex) => Buffer.from(hex, "hex"));

/** Enough to overflow a stack, or to make quadratic work show. */
const MANY = 10_000;
const LONGEST_REPEATED = 12;

function mutateOnce(bytes: Buffer, random: Random, isText: boolean): Buffer {
  const at = random(bytes.length + 1);
  const length = 1 + random(pick(random, [2, 8, 60]));
  const splice = (removed: number, added: Buffer): Buffer =>
    Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]);
  const choice = random(100);
  if (choice < 1) {
    const piece = bytes.toString("latin1", at, at + Math.min(length, LONGEST_REPEATED));
    return splice(0, Buffer.from(piece.repeat(MANY), "latin1"));
  }
  if (choice < 5) return bytes.subarray(0, at);
  // Most changes to a binary file keep its offsets, or none would get past the header.
  if (!isText && choice < 85) {
    const number = choice < 50 ? Buffer.of(random(256)) : pick(random, NUMBERS);
    return splice(number.length, number);
  }
  if (choice < 45) return splice(random(2), pick(random, TOKENS));
  if (choice % 2 === 0) return splice(length, Buffer.alloc(0));
  const from = random(bytes.length);
  return splice(0, bytes.subarray(from, from + length));
}

export function mutate(sample: Buffer, random: Random, isText: boolean): Buffer {
  let bytes = sample;
  for (let left = 1 + random(4); left > 0; left--) bytes = mutateOnce(bytes, random, isText);
  return bytes;
}
