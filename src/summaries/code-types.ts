import type { TypeParameter, TypeReference } from "../syntax/code/nodes.js";
import type { TypeText } from "./declarations.js";

export function typeText(type: TypeReference): TypeText {
  if (type.name === "") return functionTypeText(type);
  const typeArguments = type.arguments.length > 0 ? `<${type.arguments.map(typeText).join(",")}>` : "";
  return `${type.name}${typeArguments}${"[]".repeat(type.dimensions)}${type.isNullable ? "?" : ""}`;
}

function functionTypeText({ receiver, arguments: parts, isNullable }: TypeReference): TypeText {
  const texts = parts.map(typeText);
  const result = texts.pop() ?? "*";
  const receiverText = receiver && (receiver.name === "" ? `(${typeText(receiver)})` : typeText(receiver));
  const text = `${receiverText ? `${receiverText}.` : ""}(${texts.join(",")})->${result}`;
  return isNullable ? `(${text})?` : text;
}

export function typeParameterText({ name, bounds: [bound] }: TypeParameter): string {
  return bound ? `${name.text}:${typeText(bound)}` : name.text;
}
