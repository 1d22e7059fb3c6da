import { isUtf8 } from 'node:buffer';
import path from 'node:path';
import type { PlannedFile, PlanTools } from '../lib/recipe.ts';
import type { Image } from './stack.ts';

/** The builder prefers the first, if there is one. */
const ignoreFiles = ['Dockerfile.dockerignore', '.dockerignore'] as const;

interface Rule {
  readonly pattern: string;
  readonly excepts: boolean;
}

function rulesOf(text: string): Rule[] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => ({
      pattern: path.posix.normalize(line.replace(/^!\s*/, '')).replace(/^\/|\/$/g, ''),
      excepts: line.startsWith('!'),
    }))
    .filter(({ pattern }) => pattern);
}

function lineOf({ pattern, excepts }: Rule): string {
  return excepts ? `!${pattern}` : pattern;
}

/** Docker's rules, which are not git's: a pattern starts at the root, and the last one to match a path decides. */
async function judge(): Promise<(rules: readonly Rule[], file: string) => boolean> {
  const { default: picomatch } = await import('picomatch');
  const options = { dot: true, nobrace: true, noextglob: true, nonegate: true, windows: false };
  return (rules, file) =>
    rules.findLast(({ pattern }) => picomatch.isMatch(file, [pattern, `${pattern}/**`], options))?.excepts === false;
}

/** The lines that an existing file lacks. Those at the end decide, so the order matters. */
async function additions(
  present: readonly Rule[],
  wanted: readonly Rule[],
  needed: readonly string[],
): Promise<Rule[]> {
  const hides = await judge();
  const opened = needed
    .filter((file) => hides(present, file))
    .map((file) => ({ pattern: file.replace(/[*?[\\]/g, '\\$&'), excepts: true }));
  const lines = new Set(present.map(lineOf));
  // An exception for a folder lets in all that is below it, so the patterns that reach there must follow it.
  const missing = wanted.filter(
    (rule) => !lines.has(lineOf(rule)) || (opened.length > 0 && (rule.pattern.startsWith('**') || rule.excepts)),
  );
  const overruled = present.filter(({ pattern, excepts }) => excepts && hides(missing, pattern));
  const wasOutput = ({ pattern }: Rule): boolean => needed.length > 0 && /^(target|build|dist)\b/.test(pattern);
  return [...opened, ...missing, ...overruled.filter((rule) => !wasOutput(rule))];
}

/** Keeps the file's own bytes and line ends. The builder cannot read UTF-16, so such a file becomes UTF-8. */
function withLines(
  bytes: Buffer | undefined,
  text: string,
  lines: readonly string[],
): Pick<PlannedFile, 'text' | 'encoding'> {
  const own = bytes && !bytes.includes(0) ? bytes : Buffer.from(text);
  const lineEnd = own.includes('\r\n') ? '\r\n' : '\n';
  const gap = lines.length > 0 && text.trim() ? text.replace(/\n?\n?$/, '\n\n').slice(text.length) : '';
  const added = gap + lines.map((line) => `${line}\n`).join('');
  const whole = Buffer.concat([own, Buffer.from(added.replaceAll('\n', lineEnd))]);
  return isUtf8(whole) ? { text: whole.toString() } : { text: whole.toString('latin1'), encoding: 'latin1' };
}

/** A new `.dockerignore`, or the existing one with what it lacks. */
export async function ignoreFile(
  { ignored, needed }: Image,
  header: string,
  { workspace, render, note }: PlanTools,
): Promise<PlannedFile> {
  const examples = needed.filter((name) => path.posix.basename(name) === '.env.example');
  const text = render('dockerfile/dockerignore', { header, ignored, examples });
  const file = ignoreFiles.find((name) => workspace.isFile(name));
  const existing = file && workspace.readText(file);
  if (!file || existing === undefined) return { path: ignoreFiles[1], text };
  if (workspace.readBytes(file)?.toString() === text) return { path: file, text };
  const present = rulesOf(existing);
  const added = (await additions(present, rulesOf(text), needed)).map(lineOf);
  if (added.length > 0) note(`Adding to ${file}: ${added.join(' ')}`);
  return { path: file, ...withLines(workspace.readBytes(file), existing, added), amends: true };
}
