import { Char, isDigit, isLetter, isLetterOrDigit, LOWER_CASE_BIT } from "./characters.js";
import { Scanner, UNCLOSED } from "./scanner.js";
import { keywordAt, type SoftKeyword, type Token } from "./tokens.js";

/** Holds one token at a time, and allocates nothing for it. To look ahead, note `previousEnd` and `seek` back to it. */
export class Lexer extends Scanner {
  token: Token = "end";
  start = 0;
  end = 0;
  previousEnd = 0;
  followsNewline = false;
  soft: SoftKeyword = "";
  isModifier = false;

  /** Reads the first token at or after `position`. */
  seek(position: number): void {
    const { text, limit } = this;
    this.previousEnd = position;
    this.followsNewline = false;
    this.soft = "";
    this.isModifier = false;
    let start = position;
    while (start < limit) {
      const char = text.charCodeAt(start);
      if (char === Char.Space) start++;
      else if (char === Char.LineFeed || char === Char.Return) {
        this.followsNewline = true;
        start++;
      } else if (char === Char.Tab || char === Char.FormFeed || char === Char.ByteOrderMark) start++;
      else {
        const commentEnd = char === Char.Slash ? this.endOfComment(start) : start;
        if (commentEnd > start) {
          start = commentEnd;
          continue;
        }
        this.start = start;
        if (commentEnd === UNCLOSED) this.token = this.upTo(limit, "unknown");
        else this.token = isLetter(char) ? this.word(start) : this.symbol(char, start);
        return;
      }
    }
    this.start = this.end = limit;
    this.token = "end";
  }

  next(): void {
    this.seek(this.end);
  }

  peek(): Token {
    const { token, start, end, previousEnd, followsNewline, soft, isModifier } = this;
    this.seek(end);
    const following = this.token;
    this.token = token;
    this.start = start;
    this.end = end;
    this.previousEnd = previousEnd;
    this.followsNewline = followsNewline;
    this.soft = soft;
    this.isModifier = isModifier;
    return following;
  }

  private upTo(end: number, token: Token): Token {
    this.end = end;
    return token;
  }

  private charAt(position: number): number {
    return position < this.limit ? this.text.charCodeAt(position) : 0;
  }

  private word(start: number): Token {
    const { text, limit } = this;
    let end = start + 1;
    for (; end < limit; end++) {
      const char = text.charCodeAt(end);
      if (!isLetterOrDigit(char) && char !== Char.Dollar) break;
    }
    this.end = end;
    const keyword = keywordAt(text, start, end);
    if (keyword === undefined) return "name";
    if (keyword.token === "as" && this.charAt(end) === Char.Question) return this.upTo(end + 1, "as?");
    this.soft = keyword.soft;
    this.isModifier = keyword.isModifier;
    return keyword.token;
  }

  private symbol(char: number, start: number): Token {
    const second = this.charAt(start + 1);
    const two = start + 2;
    this.end = start + 1;
    switch (char) {
      case Char.OpenParen:
        return "(";
      case Char.CloseParen:
        return ")";
      case Char.Dot:
        if (second !== Char.Dot) return isDigit(second) ? this.number(start) : ".";
        return this.charAt(two) === Char.Less ? this.upTo(two + 1, "..<") : this.upTo(two, "..");
      case Char.Comma:
        return ",";
      case Char.Equals:
        if (second !== Char.Equals) return "=";
        return this.charAt(two) === Char.Equals ? this.upTo(two + 1, "===") : this.upTo(two, "==");
      case Char.OpenBrace:
        return "{";
      case Char.CloseBrace:
        return "}";
      case Char.Colon:
        return second === Char.Colon ? this.upTo(two, "::") : ":";
      case Char.Quote:
        return "string";
      case Char.At:
        return "@";
      case Char.Less:
        return second === Char.Equals ? this.upTo(two, "<=") : "<";
      case Char.Greater:
        return second === Char.Equals ? this.upTo(two, ">=") : ">";
      case Char.Question:
        if (second === Char.Dot) return this.upTo(two, "?.");
        return second === Char.Colon && this.charAt(two) !== Char.Colon ? this.upTo(two, "?:") : "?";
      case Char.Minus:
        if (second === Char.Greater) return this.upTo(two, "->");
        if (second === Char.Minus) return this.upTo(two, "--");
        return second === Char.Equals ? this.upTo(two, "-=") : "-";
      case Char.Plus:
        if (second === Char.Plus) return this.upTo(two, "++");
        return second === Char.Equals ? this.upTo(two, "+=") : "+";
      case Char.OpenBracket:
        return "[";
      case Char.CloseBracket:
        return "]";
      case Char.Bang:
        return this.bang(second, two);
      case Char.Star:
        return second === Char.Equals ? this.upTo(two, "*=") : "*";
      case Char.Slash:
        return second === Char.Equals ? this.upTo(two, "/=") : "/";
      case Char.Percent:
        return second === Char.Equals ? this.upTo(two, "%=") : "%";
      case Char.Ampersand:
        return second === Char.Ampersand ? this.upTo(two, "&&") : "&";
      case Char.Bar:
        return second === Char.Bar ? this.upTo(two, "||") : "unknown";
      case Char.Semicolon:
        return ";";
      case Char.Apostrophe:
      case Char.Backtick: {
        const end = this.endOfQuoted(start);
        return end <= two ? "unknown" : this.upTo(end, char === Char.Backtick ? "name" : "character");
      }
      case Char.Dollar: {
        const end = this.endOfRun(start, Char.Dollar);
        return this.charAt(end) === Char.Quote ? this.upTo(end + 1, "string") : this.word(start);
      }
      default:
        return isDigit(char) ? this.number(start) : "unknown";
    }
  }

  private bang(second: number, two: number): Token {
    const third = this.charAt(two);
    if (second === Char.Equals) return third === Char.Equals ? this.upTo(two + 1, "!==") : this.upTo(two, "!=");
    if (second === Char.Bang) return this.upTo(two, "!!");
    if (second === Char.LowerI && !isLetterOrDigit(this.charAt(two + 1))) {
      if (third === Char.LowerN) return this.upTo(two + 1, "!in");
      if (third === Char.LowerS) return this.upTo(two + 1, "!is");
    }
    return "!";
  }

  /** Takes all that could belong to a number. The parser refuses a malformed one. */
  private number(start: number): Token {
    const isHex = (this.charAt(start + 1) | LOWER_CASE_BIT) === Char.LowerX;
    let end = start + 1;
    for (; ; end++) {
      const char = this.charAt(end);
      if (isLetterOrDigit(char)) continue;
      const isExponentSign =
        (char === Char.Plus || char === Char.Minus) && (this.charAt(end - 1) | LOWER_CASE_BIT) === Char.LowerE;
      if (isHex || !(char === Char.Dot || isExponentSign) || !isDigit(this.charAt(end + 1))) break;
    }
    return this.upTo(end, "number");
  }
}
