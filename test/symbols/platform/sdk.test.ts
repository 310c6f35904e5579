import { describe, expect, it } from "vitest";
import { UsageError } from "../../../src/core/errors.js";
import { openPlatform } from "../../../src/symbols/platform/index.js";
import { temporaryFolder } from "../../support/repository.js";
import { annotation, level, member } from "./support.js";

const api = (classes: string) => `<?xml version="1.0"?><api version="3">${classes}</api>`;
const openSdk = (classes: string) =>
  openPlatform({ sdkHome: temporaryFolder({ "platforms/android-38/data/api-versions.xml": api(classes) }) });

describe("the user's SDK", () => {
  it("decides the levels, while signatures and annotations stay", () => {
    const platform = openSdk(
      `<class name="android/view/View" since="1"><method name="setAlpha(F)V" since="12"/></class>`,
    );
    expect(level("android.view.View#setAlpha(float)", platform)).toBe(12);
    expect(annotation(member("android.view.View#setAlpha(float)", platform).parameters[0], "FloatRange")).toBeDefined();
    expect(level("android.view.View#setAlpha(float)")).toBe(11);
    expect(platform.key).not.toBe(openPlatform().key);
  });

  it("adds the classes, members and resources that only it has", () => {
    const platform = openSdk(`
      <class name="android/app/Future$Builder" since="38"><method name="&lt;init>([Ljava/lang/String;J)V"/></class>
      <class name="android/R$attr" since="1"><field name="futureLook" since="38"/></class>`);
    expect(level("android.app.Future.Builder#<init>(java.lang.String[],long)", platform)).toBe(38);
    expect(platform.isPlatformClass("android.app.Future.Builder")).toBe(true);
    expect(platform.resourceSince("attr", "futureLook")).toBe(38);
  });

  it("tells extension versions", () => {
    const platform = openSdk(`
      <class name="android/provider/MediaStore" since="1">
        <method name="getPickImagesMaxLimit()I" since="33" sdks="30:2,31:2,0:33"/>
      </class>`);
    expect(member("android.provider.MediaStore#getPickImagesMaxLimit()", platform).extensions).toEqual({
      30: 2,
      31: 2,
    });
  });

  it("is read from its newest platform", () => {
    const platforms = Object.entries({ 9: 9, 36: 20, "36.1": 21, Preview: 30 }).map(([name, since]) => [
      `platforms/android-${name}/data/api-versions.xml`,
      api(`<class name="android/app/Future" since="${since}"/>`),
    ]);
    const platform = openPlatform({ sdkHome: temporaryFolder(Object.fromEntries(platforms)) });
    expect(level("android.app.Future", platform)).toBe(21);
  });

  it("is refused when the folder holds none", () => {
    expect(() => openPlatform({ sdkHome: temporaryFolder() })).toThrow(UsageError);
  });
});
