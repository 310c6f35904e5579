import {
  defineDetector,
  defineFact,
  defineIssue,
  type ModuleContext,
  type ModuleInfo,
  type WholeModule,
  type XmlAttribute,
} from "../../api/index.js";
import { layoutFilesOf } from "./includes.js";
import { GRAVITIES, gravityFlags, mayMirror, SIDES } from "./rtl-sides.js";

const manifestWith = (application: string): string =>
  `<manifest><uses-sdk android:minSdkVersion="21" />${application}</manifest>`;

export const RtlEnabled = defineIssue({
  id: "RtlEnabled",
  brief: "Start and end are used, but mirroring is not switched on",
  category: "Internationalization:Bidirectional Text",
  priority: 3,
  severity: "warning",
  explanation: `
    Android mirrors an app for right-to-left languages only if its manifest asks for that. Until then *start* always
    means left, and the work that went into the layouts reaches nobody. Set \`android:supportsRtl\` on
    \`<application>\`: \`true\`, or \`false\` if the app is not ready.
  `,
  limits: "A library is reported only when the project has applications that use it, and none of them has decided.",
  example: {
    path: "AndroidManifest.xml",
    bad: manifestWith("<application />"),
    good: manifestWith(`<application android:supportsRtl="true" />`),
    with: { "res/layout/main.xml": `<TextView android:layout_marginStart="12dp" />` },
  },
});

const RELATIVE_KEYS = new Set([...SIDES.map(({ relative }) => relative), "android:textAlignment"]);

function isRelative({ key, value }: XmlAttribute): boolean {
  if (!GRAVITIES.includes(key)) return RELATIVE_KEYS.has(key);
  return gravityFlags(value).some((flag) => flag === "start" || flag === "end");
}

const usesRelativeSides = defineFact(
  "layouts.usesRelativeSides",
  ({ xml }) => xml?.elements.some(({ attributes }) => attributes.some(isRelative)) ?? false,
);

const isUndecided = ({ manifest }: ModuleInfo): boolean =>
  manifest.isComplete && !manifest.application?.has("android:supportsRtl");

/** An application decides for itself, and for the libraries in it. */
function decidersFor(module: WholeModule, applications: readonly WholeModule[]): readonly WholeModule[] {
  if (module.kind === "application") return [module];
  return applications.filter(({ dependencies }) => dependencies.some(({ name }) => name === module.name));
}

function checkModule(context: ModuleContext, applications: readonly WholeModule[]): void {
  const { module } = context;
  if (!context.isEnabled(RtlEnabled) || !mayMirror(module) || !isUndecided(module)) return;
  const deciders = decidersFor(module, applications);
  if (deciders.length === 0 || !deciders.every(isUndecided)) return;
  const manifests = module.files.filter(({ kind, role }) => kind === "manifest" && role === "main");
  const manifest = manifests.find(({ sourceSet }) => sourceSet?.name === "main") ?? manifests[0];
  if (!manifest || !context.facts(usesRelativeSides, layoutFilesOf(module)).includes(true)) return;
  context.report(
    RtlEnabled,
    manifest,
    "Layouts use start and end, but `<application>` has no `android:supportsRtl` to say whether to mirror them",
  );
}

export const rtlEnabled = defineDetector({
  issues: [RtlEnabled],
  concludeProject(contexts) {
    const applications = contexts.map(({ module }) => module).filter(({ kind }) => kind === "application");
    for (const context of contexts) checkModule(context, applications);
  },
});
