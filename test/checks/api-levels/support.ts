import { app, java, kotlin } from "../../support/cases.js";

const IMPORTS = ["android.app.Activity", "android.os.Build", "androidx.annotation.*"];

/** `setTurnScreenOn` is from level 27, and minSdk is 21. */
export const WAKE = "a.setTurnScreenOn(true)";
export const FLAGGED = "a.[|setTurnScreenOn|](true)";

export const kotlinFile = (text: string, name = "Screen") =>
  kotlin(
    `src/main/java/shop/${name}.kt`,
    `package shop\n${[...IMPORTS, "android.os.Build.VERSION.SDK_INT"].map((each) => `import ${each}\n`).join("")}${text}\n`,
  );

export const inKotlin = (body: string, rest = "", minSdk = 21) => [
  app({ minSdk }),
  kotlinFile(`fun run(a: Activity, flag: Boolean) {\n${body}\n}\n${rest}`),
];

export const inJava = (body: string, rest = "", minSdk = 21) => [
  app({ minSdk }),
  java(
    "src/main/java/shop/Screen.java",
    `package shop;\n${IMPORTS.map((each) => `import ${each};\n`).join("")}import static android.os.Build.VERSION.SDK_INT;
class Screen {\nvoid run(Activity a, boolean flag) throws Exception {\n${body}\n}\n${rest}\n}\n`,
  ),
];
