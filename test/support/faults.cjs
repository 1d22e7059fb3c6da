// Preloaded into the command. FAULT is `<function of node:fs>:<which call>:<what then>`, where the last is an error's
// code, KILL, or TAKE to let another program make the call's target first.
const fs = require('node:fs');

const [name, call, outcome] = process.env.FAULT.split(':');
const original = fs[name];
let calls = 0;

fs[name] = (...args) => {
  if (++calls === Number(call)) {
    if (outcome === 'KILL') process.kill(process.pid, 'SIGKILL');
    else if (outcome === 'TAKE') fs.writeFileSync(args[1], 'theirs\n');
    else throw Object.assign(new Error(outcome), { code: outcome });
  }
  return original(...args);
};
