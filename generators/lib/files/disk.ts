import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { loadDependency } from '../package.ts';
import { nameOf, parentOf, resolved } from './paths.ts';

export interface FolderEntry {
  readonly name: string;
  readonly kind: 'file' | 'folder' | 'symlink' | 'other';
}

export interface DiskEntry {
  readonly kind: FolderEntry['kind'];
  readonly mode: number;
}

/** As `os.homedir` gives it, without loading that module for the usual case. */
export function homeFolder(): string {
  const named = process.env[process.platform === 'win32' ? 'USERPROFILE' : 'HOME'];
  return named || loadDependency<typeof import('node:os')>('node:os').homedir();
}

/** A folder's path without symbolic links. It need not exist yet. */
export function realFolder(folder: string): string {
  try {
    return realpathSync(folder);
  } catch {
    const parent = parentOf(folder);
    return parent === folder ? folder : resolved(realFolder(parent), nameOf(folder));
  }
}

function kindOf(entry: Dirent | Stats): FolderEntry['kind'] {
  if (entry.isFile()) return 'file';
  if (entry.isDirectory()) return 'folder';
  return entry.isSymbolicLink() ? 'symlink' : 'other';
}

function lookAt(absolutePath: string): DiskEntry | undefined {
  try {
    const stats = statSync(absolutePath, { throwIfNoEntry: false });
    return stats && { kind: kindOf(stats), mode: stats.mode };
  } catch {
    return undefined;
  }
}

/** What is on the disk, by absolute path. Nothing is written while a run is planned, so each path is looked at once. */
export class Disk {
  readonly #entries = new Map<string, DiskEntry | undefined>();

  /** Follows symbolic links. */
  entry(absolutePath: string): DiskEntry | undefined {
    if (this.#entries.has(absolutePath)) return this.#entries.get(absolutePath);
    const entry = this.#isKnownMissing(parentOf(absolutePath)) ? undefined : lookAt(absolutePath);
    this.#entries.set(absolutePath, entry);
    return entry;
  }

  /** Empty for a folder that is missing or unreadable. */
  list(absolutePath: string): FolderEntry[] {
    // Node's error for a missing folder costs more than this look.
    if (this.entry(absolutePath)?.kind !== 'folder') return [];
    try {
      return readdirSync(absolutePath, { withFileTypes: true }).map((entry) => ({
        name: entry.name,
        kind: kindOf(entry),
      }));
    } catch {
      return [];
    }
  }

  #isKnownMissing(absolutePath: string): boolean {
    return this.#entries.has(absolutePath) && !this.#entries.get(absolutePath);
  }
}
