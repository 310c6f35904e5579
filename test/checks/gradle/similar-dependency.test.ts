import { SimilarGradleDependency } from "../../../src/checks/gradle/similar-dependency.js";
import { app, cases, source } from "../../support/cases.js";

const catalog = (libraries: string) => [
  app(),
  source("gradle/libs.versions.toml", `[versions]\nnet = "2.0"\n[libraries]\n${libraries}`),
];

cases(SimilarGradleDependency, {
  "reports each entry, however it is spelt": {
    files: catalog(`[|old = "a.b:net:1.0"|]\n[|new = { group = "a.b", name = "net", version.ref = "net" }|]`),
    says: "`a.b:net` is 1.0 here, but 2.0 as `new`",
  },
  "spares one version under two names": catalog(`a = "a.b:net:2.0"\nb = { module = "a.b:net", version.ref = "net" }`),
  "spares an entry without a version, and another artifact": catalog(
    `a = "a.b:net:1.0"\nb = { module = "a.b:net" }\nc = "a.b:disk:2.0"`,
  ),
});
