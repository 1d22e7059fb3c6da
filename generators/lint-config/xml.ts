import { type HeaderAnswers, headerLines } from '../lib/license/header.ts';

/** The SPDX header as an XML or Markdown comment, which may not hold two hyphens in a row. */
export function xmlHeader(answers: HeaderAnswers): string {
  const lines = headerLines(answers).map((line) => line.replace(/(?<=-)-/g, '&#45;'));
  return ['<!--', ...lines, '-->'].join('\n');
}
