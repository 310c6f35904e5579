// Which code runs during composition, and so again on every recomposition.
import {
  type Annotation,
  type Call,
  type CodeContext,
  type Example,
  type FunctionDeclaration,
  type Lambda,
  type Node,
  type Resolver,
  type TypeReference,
  walk,
  wrapped,
} from "../../../api/index.js";
import { ancestorsOf, callTaking } from "../code-shapes.js";
import { kotlinExample } from "../library-issue.js";

export const RUNTIME = "androidx.compose.runtime";
export const COMPOSABLE = `${RUNTIME}.Composable`;
/** A file with composable code imports something from a package of this name. */
export const COMPOSE_WORDS = [".compose"];

/** Material's commonest composables, known by name: their signatures change with each release. */
const MATERIAL_LEAVES = "Text Icon Divider HorizontalDivider Checkbox Switch TextField OutlinedTextField AlertDialog";
/** Their trailing lambda is their content. */
const MATERIAL_CONTAINERS =
  "MaterialTheme Surface Card ElevatedCard OutlinedCard Button TextButton OutlinedButton IconButton FloatingActionButton DropdownMenu ModalBottomSheet NavigationBar";

function isMaterial({ method }: Call, names: string): boolean {
  const qualified = method.name === "<init>" ? method.ownerName : `${method.ownerName}.${method.name}`;
  const name = /^androidx\.compose\.material3?\.(\w+)$/.exec(qualified)?.[1];
  return name !== undefined && names.split(" ").includes(name);
}

export function isMarkedComposable(
  node: { readonly annotations: readonly Annotation[] } | undefined,
  symbols: Resolver,
): boolean {
  return node?.annotations.some((annotation) => symbols.annotationOf(annotation)?.name === COMPOSABLE) ?? false;
}

export function isComposableType(type: TypeReference | undefined, symbols: Resolver): boolean {
  return type?.name === "" && isMarkedComposable(type, symbols);
}

/** A call of a composable function or lambda, or a read of a property with a composable getter. */
export function isComposableUse(node: Node, symbols: Resolver): boolean {
  if (node.kind !== "call" && node.kind !== "reference") return false;
  const symbol = symbols.resolve(node);
  if (symbol?.kind === "local") return node.kind === "call" && isComposableType(symbol.declaration?.type, symbols);
  // A property of a composable type can be read anywhere.
  if (symbol?.annotations.some(({ name, target }) => name === COMPOSABLE && (node.kind === "call" || target === "get")))
    return true;
  const call = node.kind === "call" ? symbols.callOf(node) : undefined;
  return call !== undefined && isMaterial(call, `${MATERIAL_LEAVES} ${MATERIAL_CONTAINERS}`);
}

/** The compiler allows that only in composition, so it tells what an unknown library does with the lambda. */
function callsComposable({ body }: Lambda, symbols: Resolver): boolean {
  let isFound = false;
  walk(body, (node) => {
    isFound ||= isComposableUse(node, symbols);
    return !isFound && node.kind !== "lambda" && node.kind !== "function" && node.kind !== "class";
  });
  return isFound;
}

function isPassedAsComposable(lambda: Lambda, call: Call): boolean {
  const value = wrapped(lambda);
  if (value.parent?.kind === "argument" && value.parent.isTrailing && isMaterial(call, MATERIAL_CONTAINERS))
    return true;
  const parameter = call.parameterAt(call.arguments.findIndex((argument) => argument === value));
  return parameter?.annotations.some(({ name }) => name === COMPOSABLE) ?? false;
}

const RUNS_IN_PLACE = new Set(["kotlin", "kotlin.collections", "kotlin.text"]);

function runsInPlace({ method, receiverType }: Call): boolean {
  const isLazy = /^[A-Z]|^groupingBy$/.test(method.name) || receiverType?.name === "kotlin.sequences.Sequence";
  return RUNS_IN_PLACE.has(method.ownerName) && method.modifiers.includes("inline") && !isLazy;
}

/** Undefined when it is as composable as the code around it. */
function isComposableLambda(lambda: Lambda, context: CodeContext): boolean | undefined {
  const { symbols } = context;
  if (lambda.parent?.kind === "decorated" && isMarkedComposable(lambda.parent, symbols)) return true;
  const { parent } = wrapped(lambda);
  if (parent?.kind === "variable" && isComposableType(parent.type, symbols)) return true;
  const taker = callTaking(lambda);
  const call = taker && symbols.callOf(taker);
  if ((call && isPassedAsComposable(lambda, call)) || callsComposable(lambda, symbols)) return true;
  return call && runsInPlace(call) ? undefined : false;
}

/** False when unknown. */
export function isInComposition(node: Node, context: CodeContext): boolean {
  for (const outer of ancestorsOf(node)) {
    if (outer.kind === "function") return isMarkedComposable(outer, context.symbols);
    if (outer.kind === "class" && outer.form !== "anonymous") return false;
    const verdict = outer.kind === "lambda" ? isComposableLambda(outer, context) : undefined;
    if (verdict !== undefined) return verdict;
  }
  return false;
}

/** Undefined when the type of an expression body is unknown. */
export function returnsUnit(declaration: FunctionDeclaration, symbols: Resolver): boolean | undefined {
  const type = symbols.symbolOf(declaration)?.returnType;
  if (!declaration.returnType && (declaration.body?.kind ?? "block") === "block") return true;
  // A composable of a library that is not known reads as a constructor.
  const isPresumed =
    !declaration.returnType &&
    type?.name !== "void" &&
    declaration.body &&
    symbols.callOf(declaration.body)?.method.origin === "external";
  return !type || isPresumed ? undefined : type.name === "void";
}

/** An example in which `bad` and `good` are the body of a composable. */
export function composableExample(imports: string, bad: string, good: string, parameters = ""): Example {
  return kotlinExample(`${RUNTIME}.* ${imports}`, `@Composable\nfun Screen(${parameters}) {\n  …\n}`, bad, good);
}
