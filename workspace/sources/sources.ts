// Finds the text behind a name, in the project's files and in those of the installed library.
import {
  type Entity,
  isInterface,
  namespaceOf,
  parsePhrases,
  programOf,
  type Signature,
  type SourceFile,
  type Span,
  type Syntax,
} from "../../inference/index.js";
import { commentsOf, fileComment } from "./comments.js";
import {
  allTrails,
  type Declaration,
  declarationsOf,
  follow,
  type Named,
  type Trail,
  trailTo,
} from "./declarations.js";

export interface Files {
  textOf(path: string): string | undefined;
  /** What a file of the project defines, once it is checked. */
  exported(path: string): Signature | undefined;
  /** Where the installed library has a unit's file, such as `list.mli`, if it has. */
  libraryFile(name: string): string | undefined;
}

export interface Located {
  readonly file: SourceFile;
  readonly at: Span;
  /** Empty for a whole file, and undefined for a local name. */
  readonly trail: Trail | undefined;
}

/** The `.mli` of an `.ml`, and the other way round. */
export const otherPath = (path: string): string => (isInterface(path) ? path.slice(0, -1) : `${path}i`);

const START = { start: 0, end: 0 };
const inModules = (names: readonly string[]): Named[] => names.map((name) => ({ namespace: "module", name }));

export class Sources {
  private readonly parsed = new Map<string, SourceFile>();
  /** What was looked for since the last refresh. Completion asks for the same few files with each of its names. */
  private readonly current = new Map<string, SourceFile | undefined>();
  private readonly units = new Map<string, SourceFile | undefined>();
  private readonly outlines = new WeakMap<SourceFile, { text: string; trees: object; all: Declaration[] }>();

  constructor(readonly files: Files) {}

  /** Files are looked at again from now on. */
  refresh(): void {
    this.current.clear();
    this.units.clear();
  }

  /** It is parsed, but not checked. */
  fileAt(path: string): SourceFile | undefined {
    if (!this.current.has(path)) this.current.set(path, this.read(path));
    return this.current.get(path);
  }

  /** A file keeps its identity, and so its declarations, as long as its text is the same. */
  private read(path: string): SourceFile | undefined {
    const text = this.files.textOf(path);
    if (text === undefined) return undefined;
    if (this.parsed.get(path)?.text !== text) this.parsed.set(path, { path, text });
    return this.parsed.get(path);
  }

  declarationsIn(file: SourceFile): readonly Declaration[] {
    const known = this.outlines.get(file);
    // A program's trees are replaced by an edit and its undoing, which the text does not show.
    const trees = programOf(file)?.units ?? file;
    if (known?.text === file.text && known.trees === trees) return known.all;
    const all = itemsOf(file).flatMap(declarationsOf);
    this.outlines.set(file, { text: file.text, trees, all });
    return all;
  }

  /** Where the checker took an entity from. */
  locate(entity: Entity): Located | undefined {
    if (!entity.place) return this.inLibrary(entity);
    const { file, node } = entity.place;
    if (node.kind === "missing") return { file, at: START, trail: [] };
    return { file, at: node.at, trail: trailTo(this.declarationsIn(file), node) };
  }

  /** What some names lead to in a file. */
  reach(file: SourceFile | undefined, names: readonly Named[], prefersPromised = false): Located | undefined {
    const trail = file && follow(this.declarationsIn(file), names, prefersPromised);
    return file && trail && { file, at: trail.at(-1)?.node.at ?? START, trail };
  }

  /** The same declaration in the other file of its module. */
  counterpart({ file, trail }: Located): Located | undefined {
    return trail && this.reach(this.fileAt(otherPath(file.path)), trail, !isInterface(file.path));
  }

  /** The last declaration of a name that is, or is not, inside a module type. That is how a functor's results are found. */
  anywhere(file: SourceFile | undefined, wanted: Named, inModuleType: boolean): Located | undefined {
    const isWanted = (trail: Trail): boolean =>
      trail.at(-1)?.name === wanted.name &&
      trail.at(-1)?.namespace === wanted.namespace &&
      trail.some(({ namespace }) => namespace === "moduleType") === inModuleType;
    const trail = file && allTrails(this.declarationsIn(file)).findLast(isWanted);
    return file && trail && { file, at: trail[trail.length - 1].node.at, trail };
  }

  /** The doc comment from either file of the entity's module, as it is written. */
  commentOn(entity: Entity): string | undefined {
    const located = this.locate(entity);
    if (!located) return undefined;
    const implemented = located.trail && this.reach(located.file, located.trail);
    const own = this.commentAt(located) ?? (implemented && this.commentAt(implemented));
    // A definition that a later one hides is not the one that the interface speaks of.
    const other =
      own === undefined && implemented?.at.start === located.at.start ? this.counterpart(located) : undefined;
    return own ?? (other && this.commentAt(other));
  }

  private commentAt({ file, trail }: Located): string | undefined {
    if (!trail) return undefined;
    const [own, parent] = trail.toReversed();
    if (!own) return fileComment(file.text);
    const siblings = !parent
      ? this.declarationsIn(file)
      : parent.children.includes(own)
        ? parent.children
        : parent.promised;
    return commentsOf(file.text, siblings).get(own);
  }

  private inLibrary(entity: Entity): Located | undefined {
    const names = libraryNames(entity);
    if (!names) return undefined;
    const unit = names[0].namespace === "module" ? this.unit(names[0].name) : undefined;
    if (!unit) return this.reach(this.unit("Stdlib"), names);
    return this.reach(unit, names.slice(1)) ?? this.anywhere(unit, names[names.length - 1], true);
  }

  private unit(name: string): SourceFile | undefined {
    if (!this.units.has(name)) {
      const path = this.files.libraryFile(`${name[0].toLowerCase()}${name.slice(1)}.mli`);
      this.units.set(name, path === undefined ? undefined : this.fileAt(path));
    }
    return this.units.get(name);
  }
}

function itemsOf(file: SourceFile): Syntax.Item[] {
  const phrases = programOf(file)?.units.map(({ phrase }) => phrase) ?? [
    ...parsePhrases(file.text, isInterface(file.path)),
  ];
  return phrases.map(({ item }) => item);
}

/** From the outermost module to the entity itself. Undefined if it is not the library's. */
function libraryNames(entity: Entity): Named[] | undefined {
  const own = { namespace: namespaceOf(entity), name: entity.name };
  if (entity.libraryPath) return [...inModules(entity.libraryPath), own];
  const owner = "owner" in entity ? libraryNames(entity.owner) : undefined;
  return owner && [...owner, own];
}
