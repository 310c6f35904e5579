// What the checks of a manifest ask of its elements.
import type {
  CheckedFile,
  MergedElement,
  ModuleContext,
  ModuleInfo,
  XmlAttribute,
  XmlContext,
  XmlElement,
} from "../../api/index.js";

export const USES_PERMISSION = "uses-permission, uses-permission-sdk-23, uses-permission-sdk-m";
export const COMPONENT_TAGS = ["activity", "activity-alias", "service", "receiver", "provider"];

/** A whole manifest for an issue's example. */
export function manifestWith(content: string): string {
  const lines = content.split("\n").map((line) => `  ${line}`);
  return [`<manifest package="com.example">`, ...lines, "</manifest>"].join("\n");
}

export function applicationWith(content: string): string {
  return manifestWith(`<application>\n${content.replace(/^/gm, "  ")}\n</application>`);
}

/** The build fills in a placeholder or a resource, so the text is not the value. */
export function isComputed(value: string): boolean {
  return /^[@?]|\$\{/.test(value);
}

/** It, or an element around it, only tells the merger what to leave out. */
export function isRemoved(element: XmlElement): boolean {
  return [element, ...element.ancestors()].some((outer) => outer.value("tools:node")?.startsWith("remove"));
}

/** The `android:name` of an element that stays in the merged manifest. */
export function declaredName(element: XmlElement): XmlAttribute | undefined {
  return isRemoved(element) ? undefined : element.attribute("android:name");
}

/** The target is never below the minimum, which is also its default. */
export function targetsAtLeast({ targetSdk, minSdk }: ModuleInfo, level: number): boolean {
  return (targetSdk ?? minSdk ?? 0) >= level;
}

/** The highest level on which a permission is asked for. NaN when it is unknown, so that no comparison holds. */
export function maxSdkOf(usesPermission: XmlElement): number {
  return Number(usesPermission.value("android:maxSdkVersion") ?? Infinity);
}

/** The element with what other manifests add to it: one often only amends a component that another declares. */
export function merged(element: XmlElement, { module }: XmlContext): MergedElement | XmlElement {
  const { application, components } = module.manifest;
  const isSource = ({ start, document }: XmlElement): boolean =>
    start === element.start && document.path === element.document.path;
  const found = [application, ...components].find((candidate) => candidate?.sources.some(isSource));
  // Only those of different manifests are merged: two in one file stay two.
  const hasTwin = found?.sources.some((source) => source.document.path === element.document.path && !isSource(source));
  return found && !hasTwin ? found : element;
}

/** The `android:name` of each child with this tag. */
export function namesIn(parent: MergedElement | XmlElement, tag: string): string[] {
  return parent.childrenNamed(tag).flatMap((child) => child.value("android:name") ?? []);
}

export function actionsOf(component: MergedElement | XmlElement): string[] {
  return component.childrenNamed("intent-filter").flatMap((filter) => namesIn(filter, "action"));
}

export function isLauncher(activity: MergedElement | XmlElement): boolean {
  return activity
    .childrenNamed("intent-filter")
    .some((filter) => namesIn(filter, "category").includes("android.intent.category.LAUNCHER"));
}

/** What a caller must hold: the component's own permission, else the application's. */
export function permissionOf(component: XmlElement, context: XmlContext): string | undefined {
  return (
    merged(component, context).value("android:permission") ??
    context.module.manifest.application?.value("android:permission")
  );
}

/** Undefined when the name or the package that it is relative to is unknown. */
export function qualifiedClassName(name: string, element: XmlElement, module: ModuleInfo): string | undefined {
  if (name === "" || isComputed(name)) return undefined;
  if (name.indexOf(".") > 0) return name;
  const packageName = module.namespace ?? element.document.root.value("package");
  if (!packageName || isComputed(packageName)) return undefined;
  return packageName + (name.startsWith(".") ? name : `.${name}`);
}

/** The file in hand goes into debuggable builds alone. */
export function isDebugOnly({ file, module }: XmlContext): boolean {
  const name = file.sourceSet?.name ?? "main";
  return /^debug|Debug/.test(name) || module.android[`buildTypes.${name}.debuggable`] === true;
}

/** Without the attribute, an intent filter exports a component. One that the build fills in does not count. */
export function isExported(component: MergedElement | XmlElement): boolean {
  const exported = component.value("android:exported");
  return exported === undefined ? component.childrenNamed("intent-filter").length > 0 : exported === "true";
}

/** The module's own manifest: that of `main`, or else the first one it ships. */
export function mainManifestOf(module: ModuleContext["module"]): CheckedFile | undefined {
  const manifests = module.files.filter(({ kind, role }) => kind === "manifest" && role === "main");
  return manifests.find(({ sourceSet }) => sourceSet?.name === "main") ?? manifests[0];
}

/** The `<application>` of the module's own main manifest, where a conclusion about the whole app is reported. */
export function applicationElementOf(context: ModuleContext): XmlElement | undefined {
  const manifest = mainManifestOf(context.module);
  return manifest && context.xml(manifest)?.root.childrenNamed("application")[0];
}
