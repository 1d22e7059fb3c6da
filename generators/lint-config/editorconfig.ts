import { type SettingsFile, withBlock } from './amend.ts';
import type { Context } from './context.ts';

type Settings = Readonly<Record<string, string>>;

interface Section {
  readonly name: string;
  readonly settings: Settings;
}

interface OwnSection extends Section {
  readonly comment: string;
  /** A file that the section covers. */
  readonly sample: string;
}

const file = '.editorconfig';
const anyShell = '[shell]';
const forAllFiles: Settings = { charset: 'utf-8', end_of_line: 'lf', insert_final_newline: 'true' };

function indentation(indent: number, columns: number): Settings {
  return { indent_style: 'space', indent_size: String(indent), max_line_length: String(columns) };
}

function sectionsFor({ guide, linters }: Context): OwnSection[] {
  const shell = {
    ...indentation(guide.indent, guide.columns),
    switch_case_indent: String(guide.shfmt.caseIndent),
    binary_next_line: String(guide.shfmt.binaryNextLine),
  };
  const sections: OwnSection[] = [];
  if (linters.includes('shfmt')) {
    sections.push(
      { name: anyShell, comment: 'For shfmt: every script, whatever its name.', sample: 'script', settings: shell },
      { name: '*.{sh,bash}', comment: '', sample: 'script.sh', settings: shell },
    );
  }
  if (linters.includes('checkstyle')) {
    sections.push({ name: '*.java', comment: '', sample: 'Main.java', settings: indentation(4, 120) });
  }
  return sections;
}

function parseSections(text: string): Section[] {
  const sections: { name: string; settings: Record<string, string> }[] = [];
  for (const line of text.split('\n').map((untrimmed) => untrimmed.trim())) {
    const [, name] = /^\[(.*)\](?:\s*[#;].*)?$/.exec(line) ?? [];
    const [, key, value = ''] = /^([\w.-]+)\s*[=:]\s*([^#;]*)/.exec(line) ?? [];
    const current = sections.at(-1);
    if (name) sections.push({ name, settings: {} });
    else if (key && current) current.settings[key.toLowerCase()] = value.trim().toLowerCase();
  }
  return sections;
}

async function merge(text: string, context: Context): Promise<string> {
  const { isMatch } = (await import('picomatch')).default;
  const existing = parseSections(text);
  const settingsOf = (sections: readonly Section[]): Settings =>
    Object.assign({}, ...sections.map(({ settings }) => settings));
  const general = settingsOf(existing.filter(({ name }) => /^\*+$/.test(name)));
  const specificTo = (sample: string): Settings => {
    const isScript = sample.startsWith('script');
    const covers = ({ name }: Section): boolean =>
      /^\[(shell|bash)\]$/.test(name)
        ? isScript
        : !/^\*+$/.test(name) && isMatch(sample, name.replace(/\{([^,{}]*)\}/g, '$1'));
    return settingsOf(existing.filter(covers));
  };
  let merged = text;
  for (const section of sectionsFor(context)) {
    // The section for every script covers `.sh` files too, so it must not override what is set for those.
    const specific = { ...(section.name === anyShell && specificTo('script.sh')), ...specificTo(section.sample) };
    const missing: Record<string, string> = {};
    for (const [key, value] of Object.entries({ ...forAllFiles, ...section.settings })) {
      const own = specific[key];
      if (own === undefined && (key in forAllFiles ? !(key in general) : general[key] !== value)) missing[key] = value;
      if (own !== undefined && own !== value) {
        const files = section.sample.startsWith('script') ? 'shell' : 'Java';
        context.warn(`${file} sets ${key} = ${own} for ${files} files, and the guide has ${value}; it was left`);
      }
    }
    if (Object.keys(missing).length === 0) continue;
    merged = withBlock(merged, context.render('lint-config/editorconfig-section', { ...section, settings: missing }));
  }
  return merged;
}

export function editorSettings(context: Context): SettingsFile {
  const { header, render, workspace } = context;
  const sections = [{ name: '*', comment: '', settings: forAllFiles }, ...sectionsFor(context)];
  // `root = true` would switch off the settings above.
  const isRoot = !workspace.ancestors().some((folder) => folder !== '.' && workspace.isFile(`${folder}/${file}`));
  return {
    names: [file],
    fresh: render('lint-config/editorconfig', { header, isRoot, sections }),
    merge: (text) => merge(text, context),
  };
}
