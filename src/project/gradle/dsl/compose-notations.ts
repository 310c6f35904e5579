// The `compose.runtime` notations of the Compose Multiplatform plugin.
import { type Value, valueOf } from "../evaluator/values.js";
import { Facade } from "./facade.js";
import { Coordinates } from "./notations.js";

function notations(artifacts: Readonly<Record<string, string>>): Record<string, () => Value> {
  return Object.fromEntries(
    Object.entries(artifacts).map(([name, artifact]) => {
      const group = `org.jetbrains.compose.${artifact.replace(/-.*/, "")}`;
      return [name, () => valueOf(new Coordinates(group, artifact))];
    }),
  );
}

const components = new Facade(
  notations({ resources: "components-resources", uiToolingPreview: "components-ui-tooling-preview" }),
);

export const COMPOSE_NOTATIONS = new Facade({
  ...notations({
    animation: "animation",
    animationGraphics: "animation-graphics",
    foundation: "foundation",
    material: "material",
    material3: "material3",
    materialIconsExtended: "material-icons-extended",
    preview: "ui-tooling-preview",
    runtime: "runtime",
    runtimeSaveable: "runtime-saveable",
    ui: "ui",
    uiTest: "ui-test",
    uiTooling: "ui-tooling",
    uiUtil: "ui-util",
  }),
  components: () => valueOf(components),
  dependencies: (): Value => valueOf(COMPOSE_NOTATIONS),
});
