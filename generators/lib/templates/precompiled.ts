import type { TemplateFunction } from './compile.ts';

/** The built-in templates, by folder and then by name. The build fills this in; tests of the source compile each. */
export const precompiled: Readonly<Record<string, () => Readonly<Record<string, TemplateFunction>>>> = {};
