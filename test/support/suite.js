// uvu, with skips that have a name and a reason, and with reports to the runner.
import { writeSync } from 'node:fs';
import { test as uvuTest } from 'uvu';
import { need, which } from './judges.js';

export * as assert from 'uvu/assert';

function report(event) {
  if (process.env.TEST_EVENTS) writeSync(Number(process.env.TEST_EVENTS), `${JSON.stringify(event)}\n`);
  else if (event.event === 'skip') console.log(`skipped: ${event.name} (no ${event.missing})`);
}

/**
 * `test(name, body)`, or `test(name, { needs }, body)` where `needs` lists commands and `need()`s.
 * With ONLY set, just the tests whose name contains it run.
 */
export function test(name, ...rest) {
  if (!name.includes(process.env.ONLY ?? '')) return;
  const body = rest.at(-1);
  const needs = (rest.length > 1 ? (rest[0].needs ?? []) : []).map((item) =>
    typeof item === 'string' ? need(item, which(item)) : item,
  );
  const lacking = needs.filter(({ present }) => !present);
  if (lacking.length > 0) {
    const missing = lacking.map((item) => item.name).join(', ');
    report({ event: 'skip', name, missing, optional: lacking.every(({ optional }) => optional) });
    uvuTest.skip(name, body);
    return;
  }
  uvuTest(name, async () => {
    report({ event: 'start', name });
    try {
      await body();
      report({ event: 'pass', name });
    } catch (error) {
      report({ event: 'fail', name });
      throw error;
    }
  });
}

test.run = uvuTest.run;
