import { run, succeeds } from '../support/commands.js';
import { folderWith } from '../support/files.js';
import { plan, refused } from '../support/plan.js';
import { assert, test } from '../support/suite.js';
import { guides, runner, written } from './support.js';

const bodies = {
  'here-documents': `cat <<EOF\n  two\n\n \nEOF\ncat <<-'END' | cat\n\t$literal\n\tEND\nif true; then\n  cat <<A <<B\na\nA\nb\nB\nfi\n`,
  'strings over several lines': `a='one\n two\n'\nb="x\n\n  $(printf '%s' 'in\nner'\n)\ny"\nprintf '%s|' "$a" "$b" $'c\nd'\n`,
  'joined lines': 'printf %s a\\\nb \\\n  c\n',
  'a shebang and an indent': '#!/bin/sh\n    printf a\n    printf b',
  'names that the templates use': `SCRIPT_PATH=1; local_x=2\n[[ $SCRIPT_PATH == 1 ]] && printf '%s' "\${local_x}" '$& $1'\n`,
  'an extended glob': 'shopt -s extglob\ncase ab in\n  +(a|b)) printf yes ;;\nesac\n',
  'getopts of its own': 'while getopts x flag -x; do printf %s "$flag"; done\n',
  'only a comment': '# Nothing.\n',
};

for (const [name, body] of Object.entries(bodies)) {
  test(`a body with ${name} means what it meant`, async () => {
    const expected = succeeds(run('bash', ['-c', body])).stdout;
    for (const guide of guides) {
      assert.is(succeeds(runner(await written({ guide, body }))(['-q'])).stdout, expected, guide);
    }
  });
}

test('a body is read as people save it', async () => {
  const body = 'printf "é\\n"\nprintf b\n';
  const saved = {
    bom: `\ufeff${body}`,
    crlf: body.replaceAll('\n', '\r\n'),
    wide: Buffer.from(`\ufeff${body}`, 'utf16le'),
  };
  const folder = folderWith({ ...saved, latin: Buffer.from(body, 'latin1') });
  const { text } = await plan('script', { name: 'a', body }, folder);
  for (const file of [...Object.keys(saved), 'latin']) {
    assert.is((await plan('script', { name: 'a', body: file }, folder)).text, text, file);
  }
});

test('a body that does not parse is refused, with its line', async () => {
  for (const body of [
    'true\nif true; then\n',
    'true\necho "open\n',
    'true\n}\n',
    'true\ncat <<EOF\n',
    'true\nfi\n',
    'true\necho $(\n',
    'true\nls |\n',
    'true\necho \\\n',
  ]) {
    await refused(plan('script', { name: 'a', body }), /body.*line 2 does not parse/);
  }
});

test("with subcommands, the script's own body runs first", async () => {
  const subcommands = [{ name: 'a', body: 'printf " then a"\n' }, 'b'];
  const execute = runner(await written({ subcommands, body: 'printf %s "$subcommand"\n' }));
  assert.is(succeeds(execute(['a'])).stdout, 'a then a');
  assert.equal(succeeds(execute(['b'])).stdout + execute(['b']).stderr, 'b');
});

test.run();
