export const enum Char {
  Tab = 9,
  LineFeed = 10,
  FormFeed = 12,
  Return = 13,
  Space = 32,
  Bang = 33,
  Quote = 34,
  Hash = 35,
  Dollar = 36,
  Percent = 37,
  Ampersand = 38,
  Apostrophe = 39,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  At = 64,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Underscore = 95,
  Backtick = 96,
  LowerA = 97,
  LowerE = 101,
  LowerI = 105,
  LowerN = 110,
  LowerS = 115,
  LowerX = 120,
  LowerZ = 122,
  OpenBrace = 123,
  Bar = 124,
  CloseBrace = 125,
  LastAscii = 127,
  ByteOrderMark = 0xfeff,
}

/** Or-ing this into an ASCII letter makes it lower case. */
export const LOWER_CASE_BIT = 32;

// Surrogates count, so that letters outside the basic plane need no decoding.
const WIDE_LETTER = /[\p{L}\p{Nl}\p{Nd}\p{Mn}\p{Mc}\p{Cs}]/u;

export function isDigit(char: number): boolean {
  return char >= Char.Zero && char <= Char.Nine;
}

export function isLetter(char: number): boolean {
  const lower = char | LOWER_CASE_BIT;
  if (lower >= Char.LowerA && lower <= Char.LowerZ) return true;
  return char === Char.Underscore || (char > Char.LastAscii && WIDE_LETTER.test(String.fromCharCode(char)));
}

export function isLetterOrDigit(char: number): boolean {
  return isLetter(char) || isDigit(char);
}

export function isLineBreak(char: number): boolean {
  return char === Char.LineFeed || char === Char.Return;
}

export function endOfLine(text: string, from: number, limit: number): number {
  let position = from;
  while (position < limit && !isLineBreak(text.charCodeAt(position))) position++;
  return position;
}
