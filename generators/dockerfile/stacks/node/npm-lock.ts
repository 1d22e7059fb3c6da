// What `npm ci` holds against a lockfile that works for its author.
import path from 'node:path';
import { type Data, dataAt, type Table, tableAt, textAt } from '../../../core/files/data.ts';
import { readJson } from '../../../core/files/formats.ts';
import type { Workspace } from '../../../core/files/workspace.ts';
import { allDependenciesOf, type Package } from './project.ts';

export interface LockFaults {
  /** A package that it lacks, as when it was made on another system, or has in a version that no longer fits. */
  readonly lacking?: string | undefined;
  /** The option of npm's with which it was made, if it does not meet a peer dependency. */
  readonly leniency?: '--force' | '--legacy-peer-deps' | undefined;
}

/** The entry that an import of `name` finds from `place`. */
function entryFor(entries: Table, place: string, name: string): Data {
  const found = entries[path.posix.join(place, 'node_modules', name)];
  const above = path.posix.dirname(place);
  return found ?? (above === place ? undefined : entryFor(entries, above, name));
}

export async function faultsOf(workspace: Workspace, lockfile: string, root: Package): Promise<LockFaults> {
  const entries = tableAt(await readJson(workspace, lockfile), 'packages');
  const needs = (kind: string) =>
    Object.entries(entries)
      .filter(([, entry]) => !dataAt(entry, 'bundleDependencies') && !dataAt(entry, 'inBundle'))
      .flatMap(([place, entry]) =>
        Object.entries(tableAt(entry, kind)).map(([name, range]) => ({
          name,
          range: String(range),
          isOptional: dataAt(entry, 'peerDependenciesMeta', name, 'optional') === true,
          found: entryFor(entries, place, name),
        })),
      );
  const changed = Object.entries(allDependenciesOf(root))
    .filter(([name, range]) => allDependenciesOf({ ...root, manifest: entries[''] })[name] !== range)
    .map(([name, range]) => ({ name, range: String(range), found: entryFor(entries, '.', name) }));
  const peers = needs('peerDependencies').filter(
    ({ name }) => !JSON.stringify(tableAt(root.manifest, 'overrides')).includes(`"${name}"`),
  );
  const semver = [...changed, ...peers].some(({ found }) => found) ? (await import('semver')).default : undefined;
  const misfits = ({ range, found }: { range: string; found: Data }): boolean => {
    const version = textAt(found, 'version');
    return Boolean(
      version && semver?.validRange(range) && !semver.satisfies(version, range, { includePrerelease: true }),
    );
  };
  const absent = [...needs('dependencies'), ...needs('optionalDependencies')].find(({ found }) => !found);
  const stale = changed.find(misfits);
  const isUnmet = peers.some((peer) => (peer.found ? misfits(peer) : !peer.isOptional));
  const hasPeers = Object.values(entries).some((entry) => dataAt(entry, 'peer'));
  return {
    lacking: stale ? `${stale.name}@${stale.range}` : absent?.name,
    leniency: isUnmet ? (hasPeers ? '--force' : '--legacy-peer-deps') : undefined,
  };
}
