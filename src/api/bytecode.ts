// The scanner for compiled code. Names in a class file are the JVM's own: `java/util/Map$Entry`.
import type { ClassSymbol } from "../symbols/model.js";
import type { ClassField, ClassFile, ClassMethod, Instruction, MemberReference } from "../syntax/bytecode/model.js";
import type { Context, ReportOptions } from "./context.js";
import type { Issue } from "./issue.js";
import type { ModuleSettings } from "./module.js";

export type BytecodeTarget = ClassFile | ClassField | ClassMethod | Instruction;

/** An instruction that calls a method, or reads or writes a field. */
export interface MemberInstruction extends Instruction {
  readonly member: MemberReference;
}

export interface BytecodeContext extends Pick<Context, "platform" | "isEnabled" | "option"> {
  readonly module: ModuleSettings;
  /** Of the class file, jar or aar: from the project's root, or absolute for one outside it. */
  readonly path: string;
  readonly classFile: ClassFile;
  /** Among the platform's classes and the module's compiled ones. Source files are not searched. */
  findClass(qualifiedName: string): ClassSymbol | undefined;
  /** On the source line, for a class of `--classpath` whose source is in the project. Else on the compiled file. */
  report(issue: Issue, at: BytecodeTarget, message: string, options?: Pick<ReportOptions, "severity">): void;
}

type Table<Subject> = Readonly<
  Record<string, (subject: Subject, method: ClassMethod, context: BytecodeContext) => void>
>;

/** For each class: `class`, then for each method in order, `method` and its instructions in order. */
export interface BytecodeScanner {
  class?(classFile: ClassFile, context: BytecodeContext): void;
  method?(method: ClassMethod, context: BytecodeContext): void;
  /** By `android.util.Log#d`, `Owner#*` or `*#name`. A constructor is `<init>`. Calls through a subclass count. */
  readonly calls?: Table<MemberInstruction>;
  /** Reads and writes, with the same keys. */
  readonly fields?: Table<MemberInstruction>;
  /** By mnemonic (`ldc`, `checkcast`), or `*`. */
  readonly instructions?: Table<Instruction>;
}
