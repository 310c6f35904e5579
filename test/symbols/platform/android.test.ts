import { describe, expect, it } from "vitest";
import { openPlatform } from "../../../src/symbols/platform/index.js";
import { annotation, level, member } from "./support.js";

const platform = openPlatform();

describe("API levels", () => {
  it.each([
    ["android.app.Activity", 1],
    ["android.app.NotificationChannel", 26],
    ["android.app.job.JobScheduler", 21],
    ["java.util.function.Consumer", 24],
    ["android.app.Activity#setTurnScreenOn(boolean)", 27],
    ["android.view.View#setForeground(android.graphics.drawable.Drawable)", 23],
    ["android.widget.FrameLayout#setForeground(android.graphics.drawable.Drawable)", 1],
    ["android.graphics.Paint#setColor(int)", 1],
    ["android.graphics.Paint#setColor(long)", 29],
    ["android.content.res.TypedArray#close()", 31],
    ["android.content.Context#RECEIVER_NOT_EXPORTED", 33],
    ["java.util.List#removeLast()", 35],
    ["java.time.DayOfWeek#values()", 26],
  ])("%s is of level %i", (reference, expected) => {
    expect(level(reference)).toBe(expected);
  });

  it("tells when a class gained a supertype", () => {
    expect(platform.findClass("android.content.res.TypedArray").supertypesSince).toEqual({
      "java.lang.AutoCloseable": 31,
    });
  });

  it("tells the level of a resource, and nothing for one that does not exist", () => {
    expect(platform.resourceSince("attr", "paddingHorizontal")).toBe(26);
    expect(platform.resourceSince("style", "Theme.Material.Light")).toBe(21);
    expect(platform.resourceSince("attr", "noSuchAttribute")).toBeUndefined();
    expect(platform.resourceSince("noSuchType", "text")).toBeUndefined();
  });

  it("maps version codes both ways", () => {
    expect(platform.levelOfVersionCode("TIRAMISU")).toBe(33);
    expect(platform.levelOfVersionCode("UPSIDE_DOWN_CAKE")).toBe(34);
    expect(platform.versionCodeOfLevel(36)).toBe("BAKLAVA");
    expect(platform.levelOfVersionCode("NO_SUCH_SWEET")).toBeUndefined();
  });
});

describe("look-ups", () => {
  it("tells the platform's classes from a library's", () => {
    const names = ["android.view.View", "androidx.fragment.app.Fragment", "kotlin.Pair", "com.example.Missing"];
    expect(names.filter(platform.isPlatformClass)).toEqual(["android.view.View"]);
  });

  it.each(["@classes", "@permissions", "kotlin#let", "constructor", ""])("finds no class named %j", (name) => {
    expect(platform.findClass(name)).toBeUndefined();
  });

  it("knows permissions", () => {
    expect(platform.permission("android.permission.POST_NOTIFICATIONS")).toEqual({
      protectionLevel: expect.stringContaining("dangerous"),
      since: 33,
    });
    expect(platform.permission("constructor")).toBeUndefined();
    expect(platform.permissionNames()).toContain("android.permission.INTERNET");
  });
});

describe("desugaring", () => {
  it("backports by overload", () => {
    expect(platform.isBackported("java.util.List", "of")).toBe(true);
    expect(platform.isBackported("java.util.Optional", "orElseThrow", [])).toBe(true);
    expect(platform.isBackported("java.util.Optional", "orElseThrow", ["java.util.function.Supplier"])).toBe(false);
    expect(platform.isBackported("java.util.List", "removeLast")).toBe(false);
  });

  it("lets the narrowest line decide", () => {
    expect(platform.isDesugared("java.time.format.DateTimeFormatter", "ofPattern")).toBe(true);
    expect(platform.isDesugared("java.util.concurrent.ConcurrentHashMap", "merge")).toBe(true);
    expect(platform.isDesugared("java.util.concurrent.ConcurrentHashMap", "newKeySet")).toBe(false);
    expect(platform.isDesugared("java.util.List")).toBe(false);
  });
});

describe("annotations", () => {
  it("lists a parameter's constants, and the level up to which the list is whole", () => {
    const [visibility] = member("android.view.View#setVisibility(int)").parameters;
    expect(annotation(visibility, "IntDef").values).toEqual({
      value: ["VISIBLE", "INVISIBLE", "GONE"].map((name) => ({ field: `android.view.View#${name}` })),
      knownUpTo: 33,
    });
  });

  it("marks flags, and follows constants of other classes", () => {
    const { parameters } = member(
      "android.app.PendingIntent#getActivity(android.content.Context,int,android.content.Intent,int)",
    );
    const { flag, value } = annotation(parameters[3], "IntDef").values;
    expect(flag).toBe(true);
    expect(value).toContainEqual({ field: "android.content.Intent#FILL_IN_ACTION" });
    expect(annotation(parameters[1], "IntDef")).toBeUndefined();
  });

  it("has Bluetooth's permissions as they are since Android 12", () => {
    expect(annotation(member("android.bluetooth.BluetoothDevice#getName()"), "RequiresPermission").values).toEqual({
      value: { field: "android.Manifest.permission#BLUETOOTH_CONNECT" },
    });
    expect(annotation(member("android.bluetooth.BluetoothAdapter#isEnabled()"), "RequiresPermission")).toBeUndefined();
  });

  it("keeps ranges, resource types and @CallSuper", () => {
    expect(annotation(member("android.database.Cursor#getColumnIndex(java.lang.String)"), "IntRange").values).toEqual({
      from: -1,
    });
    expect(annotation(member("android.content.Context#getString(int)").parameters[0], "StringRes")).toBeDefined();
    expect(annotation(member("android.app.Activity#onCreate(android.os.Bundle)"), "CallSuper")).toBeDefined();
  });
});
