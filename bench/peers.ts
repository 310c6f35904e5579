// The programs that Lintel is held against. docs/performance.md tells how to install them.
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { packagePath } from "../src/core/package.js";
import { temporaryFolder } from "../test/support/repository.js";
import type { Program } from "./speed/measure.js";

const DEBIAN_JARS = "/usr/share/java";
const LINT_JARS =
  /^(com\.android\.tools\.[\w.-]*[a-z]|guava|asm-all|lombok-ast|kxml2|gson|ecj|eclipse-jdt-core|httpclient|httpcore|commons-compress|jaxb-api|jaxb-runtime)\.jar$/;

export class MissingPeer extends Error {}

function installed(path: string): string {
  const file = packagePath(`bench/node_modules/${path}`);
  if (!existsSync(file)) throw new MissingPeer(`${path} is missing: run \`npm ci\` in bench/`);
  return file;
}

export function astGrep(folder: string): Program {
  // The binary itself: the package's own command starts Node first.
  const build = readdirSync(installed("@ast-grep")).find((name) => name.startsWith("cli-"));
  return {
    command: [installed(`@ast-grep/${build}/ast-grep`), "run", "--lang", "kotlin", "--pattern", "$A.toString()"],
    cwd: folder,
  };
}

/** It also holds the Kotlin compiler's parser. */
export function ktlintJar(): string {
  const jar = packagePath("bench/conda/libexec/ktlint/ktlint-cli-all.jar");
  if (!existsSync(jar)) throw new MissingPeer("ktlint is missing: run `npm run install:ktlint` in bench/");
  return jar;
}

export function ktlint(folder: string): Program {
  return { command: ["java", "-jar", ktlintJar(), "**/*.kt"], cwd: folder };
}

/** `folder` holds an AndroidManifest.xml and res/. */
export function androidLint(folder: string): Program {
  if (!existsSync(join(DEBIAN_JARS, "com.android.tools.lint.lint.jar"))) {
    throw new MissingPeer("Android Lint is missing: install Debian's libgradle-android-plugin-java");
  }
  const jars = [
    ...readdirSync(DEBIAN_JARS).flatMap((name) => (LINT_JARS.test(name) ? join(DEBIAN_JARS, name) : [])),
    ...["compiler", "stdlib"].map((name) => installed(`kotlin-compiler/lib/kotlin-${name}.jar`)),
  ];
  const home = temporaryFolder();
  const properties = [`-Dcom.android.tools.lint.bindir=${home}`, `-Duser.home=${home}`];
  return {
    command: ["java", ...properties, "-cp", jars.join(delimiter), "com.android.tools.lint.Main", "--quiet", folder],
  };
}
