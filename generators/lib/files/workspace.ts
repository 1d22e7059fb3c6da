import { type Dirent, readdirSync, type Stats, statSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import type { PlannedFile } from '../recipe.ts';
import { decodeText } from './decode.ts';
import { Overlay } from './overlay.ts';
import { readFileBytes } from './read.ts';

export interface FolderEntry {
  readonly name: string;
  readonly kind: 'file' | 'folder' | 'symlink' | 'other';
}

type Memos = Map<string, Map<string, unknown>>;

const stickyBit = 0o1000;

/** Whether a path is relative and in its shortest form. Nearly all are, and `node:path` is slow to find that out. */
function isPlain(file: string): boolean {
  return path.sep === '/' && !/(^|\/)\.{0,2}(\/|$)/.test(file);
}

function statOf(absolutePath: string): Stats | undefined {
  try {
    return statSync(absolutePath, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function kindOf(entry: Dirent): FolderEntry['kind'] {
  if (entry.isSymbolicLink()) return 'symlink';
  if (entry.isDirectory()) return 'folder';
  return entry.isFile() ? 'file' : 'other';
}

/**
 * A read-only view of the files around a run, in which files that are planned but not yet written already exist.
 * Paths are relative to `folder`, with `/` between their parts.
 */
export class Workspace {
  /** Absolute. */
  readonly folder: string;
  readonly #overlay: Overlay;
  readonly #memosByFolder: Memos;
  readonly #memos: Map<string, unknown>;

  constructor(folder: string, overlay: Overlay = new Overlay(), memos: Memos = new Map()) {
    this.folder = path.resolve(folder);
    this.#overlay = overlay;
    this.#memosByFolder = memos;
    this.#memos = memos.get(this.folder) ?? new Map();
    memos.set(this.folder, this.#memos);
  }

  absolute(file: string): string {
    return isPlain(file) && this.folder !== '/' ? `${this.folder}/${file}` : path.resolve(this.folder, file);
  }

  /** The shortest spelling of any path from here. */
  relative(file: string): string {
    const below = file.startsWith(`${this.folder}/`) ? file.slice(this.folder.length + 1) : file;
    if (isPlain(below)) return below;
    return path.relative(this.folder, this.absolute(file)).split(path.sep).join('/') || '.';
  }

  /** The same view from another folder. */
  at(folder: string): Workspace {
    return new Workspace(this.absolute(folder), this.#overlay, this.#memosByFolder);
  }

  /** A new view, with nothing remembered, in which `planned` exist and `hidden` do not. */
  with(planned: readonly PlannedFile[], hidden: readonly string[] = []): Workspace {
    const view = new Workspace(this.folder, this.#overlay.copy());
    for (const file of hidden) view.hide(file);
    view.add(planned);
    return view;
  }

  /** Shows `planned` in this view. What `memo` remembers stays, so that a long list of runs reads a project once. */
  add(planned: readonly PlannedFile[]): void {
    for (const file of planned) this.#overlay.add(this.absolute(file.path), file);
  }

  hide(file: string): void {
    this.#overlay.hide(this.absolute(file));
  }

  /** Computes a fact about this folder once. */
  memo<T>(key: string, compute: () => T): T {
    if (!this.#memos.has(key)) this.#memos.set(key, compute());
    return this.#memos.get(key) as T;
  }

  isFile(file: string): boolean {
    return this.#kind(file) === 'file';
  }

  isFolder(file: string): boolean {
    return this.#kind(file) === 'folder';
  }

  exists(file: string): boolean {
    return this.#kind(file) !== undefined;
  }

  isExecutable(file: string): boolean {
    const mode = this.#overlay.file(this.absolute(file))?.mode ?? statOf(this.absolute(file))?.mode ?? 0;
    return this.isFile(file) && (mode & 0o111) !== 0;
  }

  /** Only a regular file is read: a named pipe in a manifest's place would hang. */
  readBytes(file: string): Buffer | undefined {
    const planned = this.#overlay.file(this.absolute(file));
    if (planned) return Buffer.from(planned.text, planned.encoding);
    return this.isFile(file) ? readFileBytes(this.absolute(file), file) : undefined;
  }

  /** Decoded from whatever encoding it was saved in, with LF line ends. */
  readText(file: string): string | undefined {
    const bytes = this.readBytes(file);
    return bytes && decodeText(bytes, file);
  }

  /** Sorted by name. Empty for a folder that is missing or unreadable. */
  list(folder = '.'): FolderEntry[] {
    let onDisk: FolderEntry[];
    try {
      const entries = readdirSync(this.absolute(folder), { withFileTypes: true });
      onDisk = entries.map((entry) => ({ name: entry.name, kind: kindOf(entry) }));
    } catch {
      onDisk = [];
    }
    return this.#overlay.list(this.absolute(folder), onDisk).sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /**
   * `.`, `..` and so on, as far as the repository's root. The home folder and shared folders such as `/tmp` end the
   * search too, unless they are that root: files there belong to no project.
   */
  ancestors(): readonly string[] {
    return this.memo('ancestors', () => {
      const folders = ['.'];
      for (let current = this.folder; !this.exists(path.join(current, '.git')); ) {
        const parent = path.dirname(current);
        const shared = ((statOf(parent)?.mode ?? 0) & stickyBit) !== 0;
        const outermost = parent === homedir() || parent === path.dirname(parent);
        if (parent === current || shared || (outermost && !this.exists(path.join(parent, '.git')))) break;
        folders.push(this.relative(parent));
        current = parent;
      }
      return folders;
    });
  }

  /** The path of the nearest file or folder with one of these names, here or in an ancestor. */
  findUp(...names: readonly string[]): string | undefined {
    return this.ancestors()
      .flatMap((folder) => names.map((name) => path.posix.join(folder, name)))
      .find((file) => this.exists(file));
  }

  #kind(file: string): FolderEntry['kind'] | undefined {
    const absolutePath = this.absolute(file);
    const planned = this.#overlay.kind(absolutePath);
    if (planned) return planned === 'hidden' ? undefined : planned;
    const stats = statOf(absolutePath);
    if (!stats) return undefined;
    if (stats.isDirectory()) return 'folder';
    return stats.isFile() ? 'file' : 'other';
  }
}
