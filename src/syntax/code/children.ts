import type { Node } from "./nodes.js";

type Visit = (child: Node) => void;

function all(nodes: readonly Node[] | undefined, visit: Visit): void {
  if (nodes) for (let index = 0; index < nodes.length; index++) visit(nodes[index] as Node);
}

function one(node: Node | undefined, visit: Visit): void {
  if (node) visit(node);
}

/** Visits a node's children in the order they are evaluated or declared. It reads a lazy body unless told not to. */
export function forEachChild(node: Node, visit: Visit, readBodies = true): void {
  switch (node.kind) {
    case "reference":
    case "callableReference":
    case "classLiteral":
      return one(node.receiver, visit);
    case "call":
      one(node.receiver, visit);
      one(node.type, visit);
      all(node.typeArguments, visit);
      return all(node.arguments, visit);
    case "argument":
    case "jump":
      return one(node.value, visit);
    case "literal":
    case "self":
    case "import":
      return;
    case "type":
      all(node.annotations, visit);
      one(node.receiver, visit);
      return all(node.arguments, visit);
    case "block":
      return all(node.statements, visit);
    case "variable":
      all(node.annotations, visit);
      all(node.contextParameters, visit);
      all(node.typeParameters, visit);
      one(node.receiver, visit);
      all(node.components, visit);
      one(node.type, visit);
      one(node.initializer, visit);
      one(node.delegate, visit);
      return all(node.accessors, visit);
    case "function":
      all(node.annotations, visit);
      all(node.contextParameters, visit);
      all(node.typeParameters, visit);
      one(node.receiver, visit);
      all(node.parameters, visit);
      one(node.returnType, visit);
      all(node.throws, visit);
      one(node.delegation, visit);
      if (readBodies) one(node.body, visit);
      return;
    case "binary":
      visit(node.left);
      return visit(node.right);
    case "lambda":
      all(node.parameters, visit);
      return visit(node.body);
    case "annotation":
      visit(node.type);
      return all(node.arguments, visit);
    case "assignment":
      visit(node.target);
      return visit(node.value);
    case "if":
      visit(node.condition);
      visit(node.then);
      return one(node.otherwise, visit);
    case "unary":
      return visit(node.operand);
    case "template":
      return all(node.parts, visit);
    case "class":
      all(node.annotations, visit);
      all(node.contextParameters, visit);
      all(node.typeParameters, visit);
      one(node.primaryConstructor, visit);
      all(node.supertypes, visit);
      return all(node.members, visit);
    case "supertype":
      // The call holds the same type node.
      visit(node.call ?? node.type);
      return one(node.delegate, visit);
    case "index":
      visit(node.receiver);
      return all(node.indices, visit);
    case "cast":
      visit(node.operand);
      return visit(node.type);
    case "typeTest":
      one(node.operand, visit);
      visit(node.type);
      return one(node.binding, visit);
    case "rangeTest":
      return visit(node.range);
    case "parenthesized":
      return visit(node.expression);
    case "collection":
      one(node.type, visit);
      all(node.sizes, visit);
      return all(node.elements, visit);
    case "when":
      one(node.subject, visit);
      return all(node.branches, visit);
    case "branch":
      all(node.conditions, visit);
      one(node.guard, visit);
      return visit(node.body);
    case "loop":
      if (node.form === "doWhile") visit(node.body);
      all(node.initializers, visit);
      one(node.variable, visit);
      one(node.iterable, visit);
      one(node.condition, visit);
      all(node.updates, visit);
      if (node.form !== "doWhile") visit(node.body);
      return;
    case "try":
      all(node.resources, visit);
      visit(node.body);
      all(node.catches, visit);
      return one(node.finally, visit);
    case "catch":
      visit(node.parameter);
      all(node.otherTypes, visit);
      return visit(node.body);
    case "decorated":
      all(node.annotations, visit);
      return visit(node.body);
    case "other":
      return all(node.children, visit);
    case "typeParameter":
      return all(node.bounds, visit);
    case "typeAlias":
      all(node.annotations, visit);
      all(node.typeParameters, visit);
      return visit(node.type);
    case "file":
      all(node.annotations, visit);
      all(node.imports, visit);
      return all(node.statements, visit);
  }
}
