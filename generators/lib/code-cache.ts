import fs from 'node:fs';
import { Script } from 'node:vm';
import { nameOf, parentOf, resolved } from './files/paths.ts';

/** What a bundle gets from outside, in place of the variables of a CommonJS module. */
export interface Surroundings {
  readonly require: NodeJS.Require;
  readonly importModule?: (specifier: string) => Promise<unknown>;
}

interface Cache {
  /** What the runs that made it did. */
  readonly covers: readonly string[];
  readonly bytecode: Buffer;
}

interface State {
  readonly done: Set<string>;
  /** One for each bundle. Node warns of more than ten listeners, so they share one. */
  readonly savers: (() => void)[];
  keeps: boolean;
}

// Global, because the launcher and the command each have a copy of this module.
const shared = Symbol.for('generator-styleguide.code-cache');
const state: State = Reflect.get(globalThis, shared) ?? { done: new Set(), savers: [], keeps: true };
Reflect.set(globalThis, shared, state);

function saveAll(exitCode: number): void {
  if (exitCode === 0 && state.keeps) for (const save of state.savers) save();
}

/** Names a piece of work with code of its own. A cache from runs that did not do it is extended. */
export function noteWork(name: string): void {
  state.done.add(name);
}

export function keepNoBytecode(): void {
  state.keeps = false;
}

function readCache(file: string): Cache | undefined {
  try {
    const bytes = fs.readFileSync(file);
    const end = bytes.indexOf(10);
    return { covers: bytes.toString('utf8', 0, end).split(','), bytecode: bytes.subarray(end + 1) };
  } catch {
    return undefined;
  }
}

function writeCache(file: string, script: Script, covers: readonly string[]): void {
  const staged = `${file}.${process.pid}.tmp`;
  try {
    fs.mkdirSync(parentOf(file), { recursive: true });
    fs.accessSync(parentOf(file), fs.constants.W_OK);
    const heading = Buffer.from(`${[...new Set([...covers, ...state.done])]}\n`);
    // V8 trusts the cache, so it must never be seen half written.
    fs.writeFileSync(staged, Buffer.concat([heading, script.createCachedData()]), { flush: true });
    fs.renameSync(staged, file);
  } catch {
    // The installation is not ours to write to, and only starts more slowly for it.
    if (fs.existsSync(staged)) fs.rmSync(staged, { force: true });
  }
}

/**
 * Runs a bundle: one function in ASCII, as the build writes it. Compiling it takes longer than running it, so, as Python
 * does, the first successful run keeps the bytecode beside it. Each `use` has its own, with only the code that it ran.
 */
export function runBundle(file: string, use: string, { require, importModule }: Surroundings): unknown {
  const { mtimeMs } = fs.statSync(file);
  const key = [nameOf(file), use, process.version, process.platform, process.arch, Math.trunc(mtimeMs)];
  const cacheFile = resolved(parentOf(file), `cache/${key.join('-')}`);
  const cache = readCache(cacheFile);
  const script = new Script(fs.readFileSync(file).toString('latin1'), { filename: file, cachedData: cache?.bytecode });
  const covers = script.cachedDataRejected ? undefined : cache?.covers;
  if (state.savers.length === 0) process.once('exit', saveAll);
  state.savers.push(() => {
    const isEnough = covers && [...state.done].every((name) => covers.includes(name));
    if (!isEnough) writeCache(cacheFile, script, covers ?? []);
  });
  const module = { exports: {} };
  script.runInThisContext()(module, module.exports, require, file, importModule, noteWork);
  return module.exports;
}
