// Runs each test file in its own process, so that one that hangs or exits early is noticed.
// Usage: node test/run.js [--quick] [--no-skips] [--patience SECONDS] [FILE_OR_FOLDER...]
import { spawn } from 'node:child_process';
import { chmodSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { parseArgs } from 'node:util';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: 'boolean' },
    'no-skips': { type: 'boolean' },
    patience: { type: 'string', default: '420' },
    jobs: { type: 'string', default: String(availableParallelism()) },
  },
});

const isSlow = (file) => file.endsWith('.slow.test.js');
const totals = { passed: 0, failed: 0, skipped: 0 };
const problems = [];
const running = new Set();
const scratch = mkdtempSync(path.join(tmpdir(), 'styleguide-tests-'));
// As root, yo becomes another user, who must be able to enter.
chmodSync(scratch, 0o755);

function testFiles(place) {
  if (statSync(place).isFile()) return [place];
  return readdirSync(place, { recursive: true })
    .filter((file) => file.endsWith('.test.js') && !file.split(path.sep).includes('fixtures'))
    .filter((file) => !(options.quick && isSlow(file)))
    .map((file) => path.join(place, file));
}

function stop(child) {
  try {
    process.kill(process.platform === 'win32' ? child.pid : -child.pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

function fail(file, what) {
  totals.failed++;
  problems.push(`FAILED  ${file}: ${what}`);
}

async function runFile(file) {
  const started = Date.now();
  const child = spawn(process.execPath, ['--import', 'tsx', file], {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    detached: process.platform !== 'win32',
    env: { ...process.env, TEST_SCRATCH: scratch, TEST_EVENTS: '3' },
  });
  running.add(child);
  const watchdog = setTimeout(() => stop(child), options.patience * 1000);
  const events = [];
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  createInterface({ input: child.stdio[3] }).on('line', (line) => {
    watchdog.refresh();
    events.push(JSON.parse(line));
  });
  // Whatever a test left running would hold the pipes open.
  child.on('exit', () => stop(child));
  const code = await new Promise((resolve) => child.on('close', resolve));
  clearTimeout(watchdog);
  running.delete(child);

  const failedBefore = totals.failed;
  for (const { event, name, missing, optional } of events) {
    if (event === 'pass') totals.passed++;
    if (event === 'fail') fail(file, name);
    if (event === 'skip' && options['no-skips'] && !optional) fail(file, `${name} was skipped: no ${missing}`);
    else if (event === 'skip') {
      totals.skipped++;
      problems.push(`skipped ${file}: ${name} (no ${missing})`);
    }
  }
  const last = events.at(-1);
  if (last?.event === 'start') fail(file, `${last.name} never finished`);
  else if (!last) fail(file, 'it ran no test');
  else if (code !== 0 && totals.failed === failedBefore) fail(file, `it ended with ${code ?? 'a signal'}`);
  const ok = totals.failed === failedBefore;
  console.log(
    `${ok ? 'ok  ' : 'FAIL'} ${file} (${((Date.now() - started) / 1000).toFixed(1)} s)${ok ? '' : `\n${output}`}`,
  );
}

process.on('exit', () => {
  running.forEach(stop);
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

const queue = (positionals.length > 0 ? positionals : [path.relative('', import.meta.dirname) || '.'])
  .flatMap(testFiles)
  .sort((a, b) => isSlow(b) - isSlow(a) || (a < b ? -1 : 1));
await Promise.all(
  Array.from({ length: Number(options.jobs) }, async () => {
    while (queue.length > 0) await runFile(queue.shift());
  }),
);

console.log(['', ...problems.sort().reverse()].join('\n'));
console.log(`${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`);
process.exitCode = totals.failed > 0 || totals.passed + totals.skipped === 0 ? 1 : 0;
