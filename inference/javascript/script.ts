// One JavaScript or TypeScript file, checked whole.
import type { Vertex } from "../../unifier/index.js";
import type { SourceFile } from "../core/site.js";
import type { Type } from "../core/types.js";
import { type Annotations, type Builtins, NO_ANNOTATIONS } from "./declared/types.js";
import { releaseArguments } from "./solving/schemes.js";
import { Solver } from "./solving/solver.js";
import { type Mismatch, mismatchesOf } from "./solving/verdicts.js";
import { isTypeScript } from "./syntax/parse.js";
import type { Survey } from "./syntax/survey.js";
import { declaredNames, type Syntax } from "./syntax/tree.js";
import { Checker, type Exports } from "./typing/checker.js";
import { finishFrame } from "./typing/functions.js";
import { FileExports } from "./typing/modules.js";
import { executeAll } from "./typing/statements.js";

/** Whether TypeScript has anything to say about the file itself. */
function hasAnnotations({ path, text }: SourceFile): boolean {
  return isTypeScript(path) || /@(param|arg|argument|type|returns?)\s*\{/.test(text);
}

export class Script {
  readonly solver: Solver;
  readonly exports: Exports;
  private readonly checker: Checker;

  /** `imports` has the user's files that it asks for. Those in a cycle with it are undefined. */
  constructor(
    readonly file: SourceFile,
    readonly survey: Survey,
    imports: ReadonlyMap<string, Script | undefined>,
    builtins: () => Builtins,
    annotationsOf: () => Annotations | undefined,
  ) {
    const written = new Set(
      [survey, ...[...imports.values()].flatMap((other) => other?.survey ?? [])].flatMap((one) => [...one.written]),
    );
    const usesPackages = [...survey.requests].some((request) => !imports.has(request) && !request.startsWith("node:"));
    const annotations = hasAnnotations(file) || usesPackages ? annotationsOf() : undefined;
    const imported = (request: string): Exports | undefined =>
      imports.has(request) ? (imports.get(request)?.exports ?? { get: () => undefined }) : undefined;
    this.solver = new Solver(file, builtins, written);
    this.checker = new Checker(this.solver, survey, annotations ?? NO_ANNOTATIONS, imported);
    executeAll(this.checker, survey.program.body);
    finishFrame(this.checker);
    releaseArguments(this.solver);
    this.exports = new FileExports(this.checker);
  }

  mismatches(): Mismatch[] {
    return mismatchesOf(this.solver);
  }

  topLevelNames(): { name: string; type: Type }[] {
    const { bindings, program } = this.survey;
    return program.body.flatMap(declaredNames).flatMap((node) => {
      const binding = bindings.of(node);
      return binding?.name === node
        ? [{ name: binding.name.name, type: this.solver.typing.read(this.checker.variable(binding).always)[0] }]
        : [];
    });
  }

  typeOf(node: Syntax): Vertex | undefined {
    return this.checker.types.get(node);
  }
}
