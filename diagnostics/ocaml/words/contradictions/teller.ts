// Gives types to pieces of code. All sentences about a path go through here, so that each such claim can be checked.
import type { Node, Place, SourceFile, Type } from "../../../../inference/index.js";
import { type Describer, describerAt } from "../../queries/describer.js";

export interface Claim extends Place<Node> {
  readonly type: Type;
}

export class Teller {
  readonly words: Describer;
  readonly claims: Claim[] = [];

  constructor(from: SourceFile, reader: Node) {
    this.words = describerAt(from, reader);
  }

  claim({ file, node }: Place<Node>, type: Type): Type {
    this.claims.push({ file, node, type });
    return type;
  }

  /** "an int", for a sentence that says so of some code. */
  describe(place: Place<Node>, type: Type): string {
    return this.words.describe(this.claim(place, type));
  }
}
