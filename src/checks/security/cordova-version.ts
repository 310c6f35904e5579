import { defineDetector, defineIssue } from "../../api/index.js";

export const VulnerableCordovaVersion = defineIssue({
  id: "VulnerableCordovaVersion",
  brief: "Vulnerable version of Cordova",
  category: "Security",
  priority: 9,
  severity: "warning",
  enabledByDefault: false,
  explanation: `
    Versions of Apache Cordova for Android before 4.1.1 have known holes, through which a page or another app can run
    scripts inside yours. Update Cordova.
  `,
  links: ["https://cordova.apache.org/announcements/2015/11/20/security.html"],
  example: {
    path: "assets/www/cordova.js",
    bad: `var PLATFORM_VERSION_BUILD_LABEL = '4.0.2';`,
    good: `var PLATFORM_VERSION_BUILD_LABEL = '13.0.0';`,
  },
  limits: "The version is read from `cordova.js`, not from compiled classes.",
});

const FIRST_SAFE_VERSION = "4.1.1";
const BUILD_LABEL = /(?:CORDOVA_JS|PLATFORM_VERSION)_BUILD_LABEL\s*=\s*['"](\d+\.\d+\.\d+)/;

export const cordovaVersion = defineDetector({
  issues: [VulnerableCordovaVersion],
  other: {
    applies: ({ path }) => /(?:^|\/)assets\//.test(path) && /\/cordova[\w.-]{0,40}\.js(?:\.\w+)?$/.test(path),
    file(context) {
      const version = BUILD_LABEL.exec(context.source.content)?.[1];
      if (!version || version.localeCompare(FIRST_SAFE_VERSION, "en", { numeric: true }) >= 0) return;
      context.report(VulnerableCordovaVersion, context.file, `Cordova ${version} has known vulnerabilities; update it`);
    },
  },
});
