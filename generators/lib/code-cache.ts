import fs from 'node:fs';
import path from 'node:path';
import { Script } from 'node:vm';

/** What a bundle gets from outside, in place of the variables of a CommonJS module. */
export type Surroundings = Readonly<Record<string, unknown>>;

// Global, because the launcher and the command each have a copy of this module.
const uncached = Symbol.for('generator-styleguide.uncached');

export function keepNoBytecode(): void {
  Reflect.set(globalThis, uncached, true);
}

function readCache(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch {
    return undefined;
  }
}

function writeCache(file: string, script: Script): void {
  if (uncached in globalThis) return;
  const staged = `${file}.${process.pid}.tmp`;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.accessSync(path.dirname(file), fs.constants.W_OK);
    // V8 trusts the cache, so it must never be seen half written.
    fs.writeFileSync(staged, script.createCachedData(), { flush: true });
    fs.renameSync(staged, file);
  } catch {
    // The installation is not ours to write to, and only starts more slowly for it.
    if (fs.existsSync(staged)) fs.rmSync(staged, { force: true });
  }
}

/**
 * Runs a CommonJS bundle. Compiling it takes longer than running it, so, as Python does, the first successful run keeps
 * the bytecode beside it. Each `use` has its own, with only the functions that it called.
 */
export function runBundle(file: string, use: string, surroundings: Surroundings): unknown {
  const { mtimeMs } = fs.statSync(file);
  const key = [path.basename(file), use, process.version, process.platform, process.arch, Math.trunc(mtimeMs)];
  const cacheFile = path.join(path.dirname(file), 'cache', key.join('-'));
  const cachedData = readCache(cacheFile);
  const source = `(function (module, exports, ${Object.keys(surroundings)}) {${fs.readFileSync(file, 'utf8')}\n})`;
  const script = new Script(source, { filename: file, cachedData });
  if (!cachedData || script.cachedDataRejected) process.once('exit', (code) => code || writeCache(cacheFile, script));
  const module = { exports: {} };
  script.runInThisContext()(module, module.exports, ...Object.values(surroundings));
  return module.exports;
}
