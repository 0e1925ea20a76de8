// What `tsc --checkJs --strict false` says of one file, without a process for each.
import ts from "typescript";

export const FLAGS = "--allowJs --checkJs --noEmit --strict false --lib esnext --module preserve --skipLibCheck".split(
  " ",
);

export class Tsc {
  private readonly options = ts.parseCommandLine(FLAGS).options;
  private readonly host = ts.createCompilerHost(this.options);
  private readonly parsed = new Map<string, ts.SourceFile | undefined>();
  private readonly counts = new Map<string, number>();

  errorsIn(path: string, text: string): number {
    const count = this.counts.get(path + text) ?? this.check(path, text);
    this.counts.set(path + text, count);
    return count;
  }

  private check(path: string, text: string): number {
    const getSourceFile: ts.CompilerHost["getSourceFile"] = (name, how) => {
      if (name === path) return ts.createSourceFile(name, text, how);
      if (!this.parsed.has(name)) this.parsed.set(name, this.host.getSourceFile(name, how));
      return this.parsed.get(name);
    };
    const program = ts.createProgram([path], this.options, { ...this.host, getSourceFile });
    return program.getSemanticDiagnostics(program.getSourceFile(path)).length;
  }
}
