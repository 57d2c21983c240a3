// Types from TypeScript 7, which runs as a process of its own. It serves oxlint, and ESLint with
// any parser that brings no types.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import type { Identifier, Node as ServerNode, SourceFile } from "typescript/ast";
import type * as ts from "typescript/sync";
import type { Node } from "../tree/nodes.js";
import { typesOver } from "./checker.js";
import type { Types } from "./types.js";

/** A pause this long means an editor, whose other files may have changed in the meantime. */
const idleMilliseconds = 1000;

/** The innermost node that spans exactly what `node` does. */
function nodeIn(file: SourceFile, { range: [start, end] }: Node): ServerNode | undefined {
  let found: ServerNode | undefined;
  for (let inner: ServerNode | undefined = file; inner; ) {
    if (inner.end === end && inner.getStart(file) === start) found = inner;
    inner = inner.forEachChild((child) =>
      child.pos <= start && end <= child.end ? child : undefined,
    );
  }
  return found;
}

function typesIn(project: ts.Project, file: SourceFile): Types {
  return typesOver<ts.Type, ts.Symbol>({
    checker: project.checker,
    nodeFor: (node) => nodeIn(file, node),
    unionMembers: (type) => (type.isUnionType() ? type.getTypes() : undefined),
    tupleLabels: (tuple) =>
      (tuple as ts.TupleTypeReference)
        .getTarget()
        .labeledElementDeclarations?.map(
          (element) => (element?.resolve(project)?.name as Identifier | undefined)?.text,
        ) ?? [],
    declaringFile: (symbol) => symbol.declarations[0]?.path,
  });
}

class Server {
  /** The files as they are on disk. */
  private saved: ts.Snapshot;
  /** The same, with the linter's text for one file. */
  private unsaved: ts.Snapshot | undefined;
  /** The files linted since the disk was last read. */
  private readonly seen = new Set<string>();
  private opened: string | undefined;
  private lastUse = performance.now();

  constructor(readonly api: ts.API) {
    this.saved = api.createSnapshot();
  }

  typesOf(path: string, text: string): Types {
    this.unsaved?.dispose();
    this.unsaved = undefined;
    if (this.seen.has(path) || performance.now() - this.lastUse > idleMilliseconds) {
      this.seen.clear();
      this.advance({ fileNotifications: { invalidateAll: true } });
    }
    this.seen.add(path);
    const types = this.savedTypes(path, text) ?? this.unsavedTypes(path, text);
    this.lastUse = performance.now();
    return types;
  }

  private advance(changes: ts.CreateSnapshotParams): void {
    const previous = this.saved;
    this.saved = previous.update({ ...changes, ensurePrograms: true });
    previous.dispose();
  }

  private savedTypes(path: string, text: string): Types | undefined {
    if (!existsSync(path)) return undefined;
    if (this.opened !== path) {
      this.advance({ openFiles: [path] });
      this.opened = path;
    }
    const project = this.saved.getDefaultProjectForFile(path);
    const file = project?.program.getSourceFile(path);
    return project && file?.text === text ? typesIn(project, file) : undefined;
  }

  private unsavedTypes(path: string, text: string): Types {
    this.unsaved = this.saved.update({
      fileSystem: { kind: "layer", files: { [path]: text } },
      openFiles: [path],
      ensurePrograms: true,
    });
    const project = this.unsaved.getDefaultProjectForFile(path);
    const file = project?.program.getSourceFile(path);
    if (!project || file?.text !== text) throw new Error("it has no project for this text");
    return typesIn(project, file);
  }
}

/** By the path of `typescript/sync`, as a monorepo may hold several. */
const servers = new Map<string, Server>();

/** `undefined` unless the file's own project has TypeScript 7.1 or later. */
export function typesFromServer(path: string, text: string): Types | undefined {
  const require = createRequire(path);
  let entry: string;
  try {
    entry = require.resolve("typescript/sync");
  } catch {
    return undefined;
  }
  const server = servers.get(entry) ?? new Server(new (require(entry) as typeof ts).API());
  servers.set(entry, server);
  try {
    return server.typesOf(path, text);
  } catch (error) {
    // Its process may have ended, so the next file gets a new one.
    servers.delete(entry);
    server.api.close();
    throw error;
  }
}
