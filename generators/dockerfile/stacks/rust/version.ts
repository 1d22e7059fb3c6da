import { dataAt, listAt, textAt, textsAt } from '../../../core/files/data.ts';
import { parseToml, readToml } from '../../../core/files/formats.ts';
import type { Sourced } from '../../../core/files/sourced.ts';
import type { Workspace } from '../../../core/files/workspace.ts';
import type { Detection } from '../../../core/questions/question.ts';
import { compareVersions } from '../../base-images.ts';
import { pinnedVersion } from '../../project/version-files.ts';
import type { RustBinary } from './crates.ts';

export const toolchainFiles = ['rust-toolchain', 'rust-toolchain.toml'];

export async function channelOf(workspace: Workspace): Promise<Sourced | undefined> {
  const file = workspace.findUp(...toolchainFiles);
  const text = file && workspace.readText(file)?.trim();
  if (!file || !text) return undefined;
  const value = /[[=]/.test(text) ? textAt(await parseToml(text, file), 'toolchain', 'channel') : text;
  return value ? { value, source: `${file}: channel` } : undefined;
}

/** From Rust 1.80 on, the formatting code of time 0.3.18 to 0.3.34 does not compile. Its macros show it to be in use. */
async function limitInLockfile(workspace: Workspace): Promise<Sourced | undefined> {
  const lock = await readToml(workspace, 'Cargo.lock');
  const time = listAt(lock, 'package').find(
    (entry) =>
      textAt(entry, 'name') === 'time' &&
      /^0\.3\.(1[89]|2\d|3[0-4])$/.test(textAt(entry, 'version') ?? '') &&
      textsAt(entry, 'dependencies').some((name) => name.startsWith('time-macros')),
  );
  // A later Cargo has written this one, and so has built it.
  if (!time || Number(textAt(lock, 'version')) > 3) return undefined;
  return { value: '1.79', source: `Cargo.lock: time ${textAt(time, 'version')} compiles on no later one` };
}

export async function detectRustVersion(workspace: Workspace, { crate }: RustBinary): Promise<Detection> {
  const pin = (await channelOf(workspace)) ?? (await pinnedVersion(workspace, ['rust']));
  if (pin) return { ...pin, value: /^1\.\d+(\.\d+)?/.exec(pin.value)?.[0] ?? '1' };
  // This is only the oldest Rust that will do, and the dependencies often need a newer one.
  const least = dataAt(crate.manifest, 'package', 'rust-version');
  const limit = await limitInLockfile(workspace);
  const inherited = textAt(await readToml(workspace, 'Cargo.toml'), 'workspace', 'package', 'rust-version');
  const floor = least ? (textAt(least) ?? inherited) : undefined;
  if (limit && !(floor && compareVersions(floor, limit.value) > 0)) return limit;
  return least ? { value: '1', source: `${crate.file}: rust-version or later` } : undefined;
}
