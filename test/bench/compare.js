import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { scratch } from '../support/files.js';

const peakFile = path.join(scratch, 'peak');
const reportPeak = `import { writeFileSync } from 'node:fs';
  process.on('exit', () => writeFileSync(${JSON.stringify(peakFile)}, String(process.resourceUsage().maxRSS)));`;

/** `cwd` may be a function, which makes a fresh folder before the clock starts. */
function timed([program, args, { cwd, env, ...options } = {}]) {
  const place = typeof cwd === 'function' ? cwd() : cwd;
  // With extra certificates, Node reads them at every start, which would flatter each ratio to it.
  const environment = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined, ...env };
  const start = performance.now();
  const result = spawnSync(program, args, { maxBuffer: 2 ** 28, ...options, cwd: place, env: environment });
  const ms = performance.now() - start;
  if (result.status !== 0)
    throw new Error(`${program} ${args.slice(0, 9).join(' ')}: ${result.error ?? result.stderr}`);
  return ms;
}

function peakMegabytes([program, args, options]) {
  timed([program, ['--import', `data:text/javascript,${encodeURIComponent(reportPeak)}`, ...args], options]);
  return (Number(readFileSync(peakFile, 'utf8')) * 1024) / 1e6;
}

/**
 * The median time of each command, given as `[program, args, options]`. They take turns, after one round to warm up,
 * so that a busy moment slows all alike. `memory` adds the peak resident size, for Node programs.
 */
export async function compare(commands, { rounds = 15, memory = false } = {}) {
  const all = Object.entries(commands).map(([name, command]) => ({ name, command, times: [] }));
  for (let round = 0; round <= rounds; round++) {
    for (const { command, times } of all) times.push(timed(command));
  }
  return Object.fromEntries(
    all.map(({ name, command, times }) => {
      const ms = times.slice(1).sort((a, b) => a - b)[Math.floor(rounds / 2)];
      return [name, { ms, megabytes: memory ? peakMegabytes(command) : undefined }];
    }),
  );
}
