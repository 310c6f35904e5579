import {
  type ClassDeclaration,
  type ClassSymbol,
  defineDetector,
  defineIssue,
  type Resolver,
  type Type,
  type VariableDeclaration,
} from "lintel";

const SERIALIZABLE = "java.io.Serializable";
const PARCELABLE = "android.os.Parcelable";
const LEFT_OUT = ["Transient", "IgnoredOnParcel"];

export const UnserializableField = defineIssue({
  id: "UnserializableField",
  brief: "Field cannot be saved with its class",
  explanation: `
    Writing a \`Serializable\` or \`Parcelable\` object writes its fields, and fails at one whose class is neither.
    Make that class so too, or leave the field out with \`transient\`, \`@Transient\` or \`@IgnoredOnParcel\`.`,
  category: "Correctness",
  severity: "error",
  priority: 7,
  example: {
    path: "src/Order.kt",
    bad: "class Customer\nclass Order(val customer: Customer) : java.io.Serializable",
    good: "class Customer : java.io.Serializable\nclass Order(val customer: Customer) : java.io.Serializable",
  },
});

/** The fields that hold a value in each object, and are written with it. */
function savedFields({ primaryConstructor, members, form }: ClassDeclaration): VariableDeclaration[] {
  const properties = (primaryConstructor?.parameters ?? []).filter(
    ({ modifiers }) => form === "record" || modifiers.includes("val") || modifiers.includes("var"),
  );
  return [...properties, ...members.filter((member) => member.kind === "variable")].filter(
    ({ modifiers, annotations, accessors, initializer, delegate }) =>
      !modifiers.some((modifier) => ["static", "transient", "abstract"].includes(modifier)) &&
      !annotations.some(({ type }) => LEFT_OUT.some((name) => type.name.endsWith(name))) &&
      !delegate &&
      (initializer !== undefined || !accessors.some((accessor) => accessor.form === "getter")),
  );
}

/** A class in the type that is known to be none of `accepted`. An interface or an abstract class may hold one that is. */
function culpritIn(type: Type | undefined, accepted: readonly string[], symbols: Resolver): ClassSymbol | undefined {
  if (!type) return undefined;
  if (
    type.name === "array" ||
    symbols.isSubtype(type, "java.util.Collection") ||
    symbols.isSubtype(type, "java.util.Map")
  ) {
    return type.arguments.map((argument) => culpritIn(argument, accepted, symbols)).find(Boolean);
  }
  const found = symbols.findClass(type.name);
  if (!found?.isHierarchyKnown || found.form !== "class" || found.name === "java.lang.Object") return undefined;
  const isAbstract = found.modifiers.includes("abstract") || found.modifiers.includes("sealed");
  return isAbstract || accepted.some((name) => found.isSubclassOf(name)) ? undefined : found;
}

export const serializableFields = defineDetector({
  issues: [UnserializableField],
  code: {
    subclasses: {
      [`${SERIALIZABLE}, ${PARCELABLE}`](declaration, symbol, context) {
        if (declaration.form === "enum" || declaration.form === "interface") return;
        // A parcel can hold a serializable object, but not the other way round.
        const isSerializable = symbol.isSubclassOf(SERIALIZABLE);
        const accepted = isSerializable ? [SERIALIZABLE] : [PARCELABLE, SERIALIZABLE];
        for (const field of savedFields(declaration)) {
          const culprit = culpritIn(symbol.findField(field.name.text)?.type, accepted, context.symbols);
          if (!culprit) continue;
          const wanted = isSerializable ? "Serializable" : "Parcelable";
          const message = `\`${symbol.simpleName}\` is \`${wanted}\`, but \`${culprit.simpleName}\` is not`;
          context.report(UnserializableField, field, message, { secondary: [{ at: declaration }] });
        }
      },
    },
  },
});
