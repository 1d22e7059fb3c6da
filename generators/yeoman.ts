import Generator, { type BaseFeatures, type BaseOptions } from 'yeoman-generator';
import { catalog } from './catalog.ts';
import type { AnyRecipe } from './lib/recipe.ts';
import { type Door, helpFor } from './lib/run/command-line.ts';
import { recipeCommand } from './lib/run/generate.ts';
import type { Command } from './lib/run/session.ts';
import { runComposed } from './lib/yeoman/composed.ts';
import { runFromYo, takeYoArguments } from './lib/yeoman/yo.ts';

const door: Door = { catalog, commandLine: (name) => (name === 'app' ? 'yo styleguide' : `yo styleguide:${name}`) };

export type GeneratorClass = new (args: string[], options: BaseOptions, features?: BaseFeatures) => Generator;

/** The class that Yeoman loads for a command. */
export function generatorForCommand(command: Command): GeneratorClass {
  return class extends Generator {
    readonly #given: Readonly<Record<string, unknown>>;
    readonly #names: readonly string[];

    constructor(args: string[], options: BaseOptions, features?: BaseFeatures) {
      // As root, yo becomes another user, who may not read root's global settings.
      super(args, { ...options, localConfigOnly: true }, { ...features, customInstallTask: true });
      this.#given = { ...options };
      this.#names = args;
    }

    // Yeoman's own would parse package.json, and crash on one with a byte-order mark.
    override determineAppname(): string {
      return '';
    }

    override help(): string {
      return helpFor(command, door).trimEnd();
    }

    // Yeoman would take every other method for a task.
    override getTaskNames(): string[] {
      return ['writing'];
    }

    // Not `prompting`: the files of a generator that composes this one are what it detects its answers from.
    async writing(): Promise<void> {
      const args = 'destinationRoot' in this.#given ? undefined : takeYoArguments(command.name);
      await (args ? runFromYo(command, args, door) : runComposed(command, this, this.#names, this.#given, door));
    }
  };
}

export function generatorFor(recipe: AnyRecipe): GeneratorClass {
  return generatorForCommand(recipeCommand(recipe));
}
