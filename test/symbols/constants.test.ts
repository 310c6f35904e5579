import { test } from "vitest";
import { java, kotlin } from "./support.js";

test("constants fold as they do on the JVM", () => {
  java(`class Test { Object[] values = {
    7 / 2/*value 3*/, 7 / 2f/*value 3.5*/, 1 / 0/*value ?*/, 1 << 31/*value -2147483648*/, 1L << 31/*value 2147483648*/,
    -1 >>> 28/*value 15*/, (byte) 200/*value -56*/, (int) 2.9/*value 2*/, 'a' + 1/*value 98*/, "a" + 1 + 2f/*value "a12.0"*/,
    1 < 2 && !false/*value true*/, (true ? 1 : 2)/*value 1*/, Integer.MAX_VALUE + 1/*value -2147483648*/, ~5/*value -6*/,
  }; }`);
  kotlin(`const val N = 2
    val values = listOf((1 shl 4 or N)/*value 18*/, "n=$N"/*value "n=2"*/, N.toLong() * 3/*value 6*/, 'a' + 1/*value "b"*/,
      "  a\\n   b".trimIndent()/*value "a\\n b"*/, android.view.View.GONE/*value 8*/)`);
});

test("constants are followed across files and languages, but variables are not", () => {
  kotlin(
    `fun f(given: Int = 1) {
      Limits.TOTAL/*value 12*/
      Limits.changing/*value ?*/
      Names().computed/*value ?*/
      Names().replaceable/*value ?*/
      var steady = 1; var moving = 1
      steady/*value 1*/; moving/*value ?*/; given/*value ?*/
      moving++
    }`,
    {
      "Limits.java": `package p; class Limits { private static final int STEP = 4;
        static final int TOTAL = STEP * Names.COUNT; static int changing = 1; }`,
      "Names.kt": `package p
        open class Names { val computed = 1; get() = field + 1
          open val replaceable = 1; companion object { const val COUNT = 3 } }`,
    },
  );
});

test("a string that keeps doubling is unknown", () => {
  const steps = Array.from({ length: 40 }, (_, index) => `const val S${index + 1} = S${index} + S${index}`);
  kotlin(`const val S0 = "a"\n${steps.join("\n")}\nval a = S2/*value "aaaa"*/\nval b = S40/*value ?*/`);
});
