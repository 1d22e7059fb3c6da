// Settings that each user of a project supplies, and that no image of it can hold.
import path from 'node:path';
import type { Workspace } from '../../core/files/workspace.ts';
import { isInside, tidyPath } from '../project/folders.ts';
import { keyFile, warnOfKeys } from '../project/keys.ts';
import type { Contents, StackScope } from '../stack.ts';

const envFile = /^(\.env|\.?env\.(example|sample|template|dist)|(example|sample)\.env)$/;
const manifests = ['package.json', 'requirements.txt', 'pyproject.toml', 'go.mod', 'Cargo.toml'];
const settingsFile = /^(config|settings|secrets|credentials)\.\w+$/;
const sampleMark = /[._-](example|sample|template|dist)(?=\.|$)/;

/** Whether the project shows that its variables come from a `.env` file. */
export function usesEnvFile(workspace: Workspace): boolean {
  return (
    workspace.list().some(({ name, kind }) => kind === 'file' && envFile.test(name)) ||
    manifests.some((file) => workspace.readBytes(file)?.includes('dotenv'))
  );
}

/** In Go, Rust and Node. */
const envFileDemands = [
  /\bgodotenv\.Load\((?:"\.env")?\)[;\s]*(?:if )?\w+ != nil \{\s*(?:[\w.]+\.(?:Fatal|Panic)|panic|return\b.*err)/,
  /\bdotenv\(\)\s*(?:\?|\.expect\(|\.unwrap\(\))/,
  /^(?:process\.)?loadEnvFile\((?:['"]\.env['"])?\)/m,
];

/** Whether the program stops without a `.env` file, even if it has all its variables. */
export function demandsEnvFile({ code = [] }: Contents): boolean {
  return code.some(({ text }) => envFileDemands.some((pattern) => pattern.test(text)));
}

export function warnOfKeysNamed(scope: StackScope, { code = [] }: Contents): void {
  const { workspace } = scope;
  const strings = code.flatMap(({ text }) => text.match(/(?<=['"])[\w./-]+(?=['"])/g) ?? []);
  const files = new Set(strings.filter((text) => keyFile.test(text) && isInside(text)).map(tidyPath));
  const isLetIn = (file: string): boolean => workspace.readBytes('.dockerignore')?.includes(`!${file}`) ?? false;
  warnOfKeys(
    scope,
    [...files].filter((file) => workspace.isFile(file) && !isLetIn(file)),
  );
}

/** A `config.example.json` alone means that `config.json` is still to be written. */
export function warnOfUnwrittenSettings({ workspace, warn }: StackScope): void {
  for (const folder of ['.', 'config']) {
    for (const { name } of workspace.list(folder)) {
      const real = name.replace(sampleMark, '');
      const file = path.posix.join(folder, real);
      if (!settingsFile.test(real) || workspace.exists(file)) continue;
      warn(
        `the project has only a sample of ${file}, ${name}; if the program needs that file, write it, then run this again`,
      );
    }
  }
}
