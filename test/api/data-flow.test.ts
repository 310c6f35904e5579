import { describe, expect, it } from "vitest";
import { defineDetector, defineIssue, followValue, originsOf } from "../../src/api/index.js";
import { java, kotlin, lint } from "../support/cases.js";

const box = java(`
  public class Box implements AutoCloseable {
    public static Box make() { return new Box(); }
    public static void take(Object box) {}
    public Box fill() { return this; }
    public void setSize(int size) {}
    public int getSize() { return 0; }
    public void seal() {}
    public void close() {}
  }`);

function answers(file, method, describeCall) {
  const Probe = defineIssue({ id: "Probe", brief: "", explanation: "", category: "Lint", severity: "warning" });
  defineDetector({
    issues: [Probe],
    code: { calls: { [`Box#${method}`]: (call, context) => context.report(Probe, call, describeCall(call, context)) } },
  });
  return lint()
    .files(box, file)
    .issues(Probe)
    .run()
    .incidents.map(({ message }) => message)
    .join(" / ");
}

const flowIn = (file) =>
  answers(file, "make", ({ node }, { symbols }) => {
    const { calls, escapes, isAutoClosed } = followValue(node, symbols);
    return (
      [
        ...calls.map(({ method }) => method.name),
        ...escapes.map(({ kind }) => `>${kind}`),
        ...(isAutoClosed ? ["closed"] : []),
      ].join(" ") || "nothing"
    );
  });

describe("followValue", () => {
  it.each([
    ["Box.make().fill().seal()", "fill seal"],
    ["val a = Box.make(); val b = a as Any; (b as? Box)!!.seal()", "seal"],
    ["val a = Box.make(); a.size = a.size", "setSize getSize"],
    ["Box.make().apply { fill(); size = 1; other.close() }.seal()", "fill setSize seal"],
    ["with(Box.make()) { other.apply { close() }; this.seal() }", "seal"],
    [
      "Box.make().also { other.let { it.close() }; run { it.fill() } }.let { box -> box.fill() }.seal()",
      "fill fill seal",
    ],
    ["val a = if (flag) { Box.make() } else other; a.seal()", "seal"],
    ["val a = try { Box.make() } catch (e: Exception) { null } ?: return; requireNotNull(a).seal()", "seal"],
    ["var a = other; a.fill(); a = Box.make(); a.seal(); a = other; a.close()", "seal"],
    ["var a = Box.make(); if (flag) a = other; a.seal()", "seal"],
    ["var a = other; while (flag) { a.seal(); a = Box.make() }", "seal"],
    ["Box.make().use { it.seal() }", "seal closed"],
    ["Box.take(Box.make())", ">argument"],
    ["kept = Box.make()", ">stored"],
    ["val later = lazy { Box.make() }", ">return"],
    ["Box.make().ship()", "ship >extension"],
    ["Box.make().mystery()", ">unknown"],
    ["val a = Box.make(); Box.take(a::seal)", ">unknown"],
    ["val a = Box.make(); if (a != null) other.seal()", "nothing"],
  ])("in Kotlin, %s", (body, expected) => {
    const file = kotlin(`var kept: Box? = null\nfun Box.ship() {}\nfun test(other: Box, flag: Boolean) { ${body} }`);
    expect(flowIn(file)).toBe(expected);
  });

  it.each([
    ["Box a; (a = Box.make()).fill(); ((Box) a).seal(); return null;", "fill seal"],
    ["try (Box a = Box.make()) { a.seal(); } return null;", "seal closed"],
    ["return flag ? Box.make().fill() : null;", "fill >return"],
    ["Box a = Box.make(); Runnable later = () -> a.seal(); return null;", "seal"],
    ["Box[] all = { Box.make() }; return null;", ">stored"],
  ])("in Java, %s", (body, expected) => {
    expect(flowIn(java(`class Test { Box test(boolean flag) { ${body} } }`))).toBe(expected);
  });
});

describe("originsOf", () => {
  it.each([
    ["val a = if (flag) 1 else given ?: 2; Box.take(a)", "1 given 2"],
    ["Box.take(when { flag -> 1; given == 0 -> return; else -> run { 2 } })", "1 2"],
    ["var a = 1; a++; Box.take(a)", "a"],
    ["val a = Box().apply { seal() }; Box.take(a)", "Box()"],
  ])("%s", (body, expected) => {
    const found = answers(kotlin(`fun test(flag: Boolean, given: Int?) { ${body} }`), "take", (call, context) =>
      originsOf(call.arguments[0], context.symbols)
        .map((node) => context.textOf(node))
        .join(" "),
    );
    expect(found).toBe(expected);
  });
});
