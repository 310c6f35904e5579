import type { Origin } from "../../../core/location.js";
import type { Range } from "../../../core/range.js";
import type { SourceText } from "../../../files/source-text.js";
import type { CodeFile, FunctionDeclaration } from "../../../syntax/code/nodes.js";
import type { Instance } from "./instance.js";
import type { Declarations } from "./declarations.js";
import type { FileAccess } from "./files.js";
import type { Flow, Region, Target } from "./flow.js";
import type { Site, Value } from "./values.js";

export interface Source {
  readonly path: string;
  readonly text: SourceText;
  readonly tree: CodeFile;
}

/** What all the code of one Gradle build shares. */
export interface Runtime {
  readonly flow: Flow;
  readonly declarations: Declarations;
  readonly files: FileAccess;
}

export interface Variable {
  value: Value;
  readonly region: Region;
  readonly isFinal?: boolean;
  /** An `it` that Kotlin may not have declared at all. */
  readonly isGuessed?: boolean;
}

/** A function, with the scope that it was declared in. */
export interface DeclaredFunction {
  readonly node: FunctionDeclaration;
  readonly scope: Scope;
}

export interface JumpTarget {
  readonly keyword: "return" | "break" | "continue";
  readonly target: Target;
  readonly label?: string;
  /** A Kotlin lambda, which a plain `return` passes through. */
  readonly needsLabel?: boolean;
}

export class Scope {
  /** The implicit receivers, innermost first. */
  receivers: readonly Value[];
  /** What `this@label` calls the receiver that this scope adds. */
  label?: string;
  /** The part of an object that the class around this scope declares. */
  owner?: Instance;
  /** In an extension function: where it was called. */
  extensionCall?: Site;
  jump?: JumpTarget;
  variables?: Map<string, Variable>;
  functions?: Map<string, DeclaredFunction[]>;
  /** What reified type parameters stand for. */
  typeArguments?: Map<string, string>;

  constructor(
    readonly runtime: Runtime,
    readonly source: Source,
    readonly parent?: Scope,
  ) {
    this.receivers = parent?.receivers ?? [];
  }

  get flow(): Flow {
    return this.runtime.flow;
  }

  get isGroovy(): boolean {
    return this.source.tree.language === "groovy";
  }

  child(receiver?: Value, label?: string): Scope {
    const scope = new Scope(this.runtime, this.source, this);
    if (receiver) [scope.receivers, scope.label] = [[receiver, ...this.receivers], label];
    return scope;
  }

  leftBy(jump: JumpTarget): Scope {
    return Object.assign(this.child(), { jump });
  }

  declare(name: string, value: Value, traits?: Pick<Variable, "isFinal" | "isGuessed">): void {
    (this.variables ??= new Map()).set(name, { value, region: this.flow.region, ...traits });
  }

  variable(name: string): Variable | undefined {
    return this.variables?.get(name) ?? this.parent?.variable(name);
  }

  functionsNamed(name: string): DeclaredFunction[] | undefined {
    return this.functions?.get(name) ?? this.parent?.functionsNamed(name);
  }

  /** The first answer, from this scope outwards. */
  find<T>(ask: (scope: Scope) => T | undefined): T | undefined {
    return ask(this) ?? this.parent?.find(ask);
  }

  originOf({ start }: Range): Origin {
    return { path: this.source.path, line: this.source.text.lineAt(start) };
  }

  siteOf(range: Range): Site {
    return { origin: this.originOf(range), scope: this };
  }
}
