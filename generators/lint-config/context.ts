import type { PlanTools } from '../lib/recipe.ts';
import type { ShellRules } from './shell-rules.ts';

export const allLinters = ['shellcheck', 'shfmt', 'hadolint', 'checkstyle', 'reuse'] as const;
export type Linter = (typeof allLinters)[number];

/** What each tool's settings are made from. */
export interface Context extends PlanTools {
  readonly linters: readonly Linter[];
  readonly rules: ShellRules;
  readonly header: string;
  readonly xmlHeader: string;
}
