// What goes into a translation, and what comes out.

/** A Java file, already decoded. */
export interface Source {
  /** The name that the report and the messages use. */
  readonly path: string;
  /** Its Java. */
  readonly text: string;
  /** Set it if each U+FFFD in `text` may stand for bytes that could not be decoded. */
  readonly isDamaged?: boolean;
}

/** The rest of the project, from which only the members that are reached are translated. */
export interface SourcePath {
  /**
   * The files that may declare a top-level class, the likeliest first. They are parsed one by one, until one does.
   * @param from the path of the file that names the class
   */
  find(packageName: string, className: string, from: string): Iterable<Source>;
}

/** How to translate. */
export interface TranslateOptions {
  /** Where the other classes of the project are found. */
  readonly sourcePath?: SourcePath;
  /** Asks only for the methods that use cryptography, their public callers, and what those reach. */
  readonly cryptoOnly?: boolean;
  /** Writes JavaScript in place of TypeScript. */
  readonly js?: boolean;
  /** Gives Android's answers, also in files that import nothing from `android`. */
  readonly android?: boolean;
}

/** What became of one method, constructor, field or initialiser. */
export interface MemberReport {
  /** The path of its Java file. */
  readonly file: string;
  /** The qualified name of its class. */
  readonly class: string;
  /** A constructor is `<init>`, and a static block is `<clinit>`. */
  readonly name: string;
  /** The line of its name, from 1. */
  readonly line: number;
  /** False if it is left out, or needs a member that is. */
  readonly translated: boolean;
  /** Its name in TypeScript. */
  readonly as: string;
  /** Why it is not translated, or null. */
  readonly reason: string | null;
}

/** Something to tell the user about a place in the Java. An obstacle leaves a member out, and a note does not. */
export interface Message {
  /** Whether a member is left out for it. */
  readonly kind: 'obstacle' | 'note';
  /** The path of the Java file. */
  readonly file: string;
  /** The line, from 1. */
  readonly line: number;
  /** The column, from 1. */
  readonly column: number;
  /** The cause and a way on. */
  readonly text: string;
}

/** One file of output. */
export interface OutputFile {
  /** Its place under the output folder, such as `com/example/Totp.ts`. */
  readonly path: string;
  /** The path of the Java file that it comes from. */
  readonly source: string;
  /** Its TypeScript, or its JavaScript. */
  readonly code: string;
}

/** The result of a translation. It is whole if no message is an obstacle. */
export interface Translation {
  /** One module for each Java file that was used. */
  readonly files: readonly OutputFile[];
  /** What became of each member. */
  readonly members: readonly MemberReport[];
  /** The obstacles and the notes. */
  readonly messages: readonly Message[];
}

/** Where a class of the sources is, in Java and in the output. */
export interface ClassPlace {
  /** The class's name for `Class.forName`. */
  readonly binaryName: string;
  /** The `OutputFile.path` of its module, and the name under which that exports the class. */
  readonly module: string;
  readonly exportedAs: string;
}

/** A class of the sources, as far as a caller must know it to make arguments. */
export interface CallableClass extends ClassPlace {
  readonly name: string;
  /** The qualified names of itself and its supertypes. */
  readonly ancestors: readonly string[];
  /** The names of an enum's constants. */
  readonly constants: readonly string[];
}

/** A method or constructor as `jca-ts check` and the page see it, in order to call it. */
export interface Callable extends MemberReport, ClassPlace {
  readonly isStatic: boolean;
  readonly isPublic: boolean;
  /** Whether the compiler or Lombok made it. */
  readonly isImplicit: boolean;
  /** Types are erased and qualified, as in `byte[]` and `java.lang.String`. */
  readonly parameters: readonly {
    readonly name: string;
    readonly type: string;
    readonly typeArguments: readonly string[];
  }[];
  /** Whether TypeScript takes the last parameter's elements one by one. */
  readonly hasRest: boolean;
  readonly result: string;
  /** What it, anything that it calls, or an initialiser beside those reaches outside the program. */
  readonly reaches: readonly string[];
  /** The strings and integers that it, or anything that it calls, holds as constants. They hint at good inputs. */
  readonly constants: readonly (string | number)[];
}

/** A Java file with only what is translated. Its lines keep their numbers. */
export interface ReducedSource extends Source {
  /** The name that javac wants the file to have. */
  readonly fileName: string;
}

/** What the project's own tools get besides. */
export interface FullTranslation extends Translation {
  readonly callables: readonly Callable[];
  readonly classes: readonly CallableClass[];
  /** Each Java file that was used, with what is not translated blanked out, so that javac needs few other libraries. */
  reducedSources(): readonly ReducedSource[];
  /**
   * Takes the member or import on a line out of `reducedSources`. That member, and all that need it, then count as not
   * translated in `callables`. It gives false if there is nothing on that line to take out.
   */
  leaveOut(file: string, line: number, reason: string): boolean;
}
