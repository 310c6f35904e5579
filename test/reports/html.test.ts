import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { htmlReport } from "../../src/reports/html/index.js";
import type { Report } from "../../src/reports/model.js";
import { androidModule, views } from "../support/probes.js";
import { probeReport } from "../support/report.js";
import { temporaryFolder } from "../support/repository.js";

const executablePath = [
  process.env.CHROMIUM_PATH,
  "/usr/bin/chromium",
  "/usr/bin/chromium-browser",
  "/usr/bin/google-chrome",
].find((path) => path && existsSync(path));
if (!executablePath)
  console.warn("Skipping the HTML report's tests: there is no Chromium. Set CHROMIUM_PATH to run them.");

const HOSTILE = "</script><img src=x onerror=document.title='broken'>";
const report = probeReport({
  "settings.gradle": "include ':app', ':lib'",
  "app/build.gradle": androidModule("application"),
  "lib/build.gradle": androidModule("library"),
  "app/src/main/res/layout/main.xml": views('probe="first"', 'grave="b"', `probe="${HOSTILE.replaceAll("<", "&lt;")}"`),
  "lib/src/main/java/A.kt": `// ${HOSTILE}\nval a = "probe"`,
  "lib/src/main/res/drawable/icon.xml": `<vector xmlns:android="http://schemas.android.com/apk/res/android" probe="icon"
    android:viewportWidth="24" android:viewportHeight="24"><path android:fillColor="#FF0000" android:pathData="M0,0h24v24z"/></vector>`,
});

describe.skipIf(!executablePath)("the HTML report", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: ["--host-resolver-rules=MAP * ~NOTFOUND"] });
  });
  afterAll(() => browser.close());

  async function open(shown: Report = report, options = {}) {
    const page = await browser.newPage({ offline: true, ...options });
    const faults: string[] = [];
    page.on("console", (message) => faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    const url = pathToFileURL(join(temporaryFolder({ "report.html": htmlReport(shown) }), "report.html")).href;
    page.on(
      "request",
      (request) => request.url() !== url && !request.url().startsWith("data:") && faults.push(request.url()),
    );
    await page.goto(url);
    return { page, faults, visible: () => page.locator(".incident:not([hidden])").count() };
  }

  it("shows marked source, previews and a repository's text as text, and fetches nothing", async () => {
    const { page, faults } = await open();
    expect(await page.locator("mark").allTextContents()).toContain('probe="first"');
    expect(await page.locator(".source .t-keyword").allTextContents()).toContain("val");
    expect((await page.locator(".message").allTextContents()).join()).toContain(HOSTILE);
    expect(await page.evaluate("[...document.images].map((image) => image.naturalWidth)")).toEqual([64]);
    expect([await page.title(), faults]).toEqual(["Lintel: my project", []]);
  });

  it("filters by severity, module and category, searches, and answers to keys", async () => {
    const { page, visible } = await open();
    await page.getByRole("button", { name: "4 warnings", exact: true }).click();
    expect(await visible()).toBe(4);
    await page.locator('[data-filter=module][value=":lib"]').click();
    expect(await page.getByRole("status").textContent()).toBe("2 of 5 match");
    await page.keyboard.press("Escape");
    await page.locator("[data-filter=category][value=Correctness]").press("Enter");
    expect(await visible()).toBe(1);
    for (const key of ["Escape", "/"]) await page.keyboard.press(key);
    await page.keyboard.type("main.xml FIRST");
    expect(await visible()).toBe(1);
    for (const key of ["Escape", "j", "j", "j", "k"]) await page.keyboard.press(key);
    expect(await page.locator(":focus .place").textContent()).toBe("lib/src/main/java/A.kt:2");
  });

  it("shows the first of a pile until asked for the rest, searches all of it, and folds", async () => {
    const pile = Array.from({ length: 12 }, (_, index) => `probe="name${index}"`);
    const { page, visible } = await open(probeReport({ "res/layout/main.xml": views(...pile) }));
    expect(await visible()).toBe(5);
    await page.getByRole("searchbox").fill("name11");
    expect(await visible()).toBe(1);
    await page.keyboard.press("Escape");
    await page.getByRole("button", { name: "Show 7 more" }).press("Enter");
    expect([await visible(), await page.locator(":focus mark").textContent()]).toEqual([12, 'probe="name5"']);
    await page.keyboard.press("f");
    expect(await page.locator(".issue[open]").count()).toBe(0);
  });

  it("shows a fix as the lines that it changes", async () => {
    const { page } = await open(probeReport({ "res/layout/main.xml": views('probe="a"') }));
    expect(await page.locator(".fix del, .fix ins").allTextContents()).toEqual([
      '<View probe="a"/>\n',
      '<View probe="fixed"/>\n',
    ]);
  });

  it("reads in full without its script", async () => {
    const { visible } = await open(report, { javaScriptEnabled: false });
    expect(await visible()).toBe(5);
  });

  it("follows the system's dark mode, and switches by key, even with nothing to show", async () => {
    const { page, faults } = await open(probeReport({}), { colorScheme: "dark" });
    const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
    expect(await background()).toBe("rgb(18, 21, 26)");
    await page.keyboard.press("t");
    expect([await background(), await page.locator(".clean").textContent(), faults]).toEqual([
      "rgb(246, 247, 249)",
      "No issues found.",
      [],
    ]);
  });
});
