import { dirname, relative, resolve } from 'node:path';
import { insertAll } from '../../shared-loc/splice.ts';
import { Module, type Import } from '../../swc-transform/module.ts';

/** The imports that a story needs, under names that are free in its file. */
export class StoryImports {
  readonly #path: string;
  readonly #module: Module;
  readonly #added: Import[] = [];
  readonly #taken: Set<string>;

  constructor(module: Module, path: string) {
    this.#module = module;
    this.#path = path;
    // Every word, which is more than the names in use, and so safe.
    this.#taken = new Set(module.code.match(/[\p{ID_Continue}$]+/gu));
  }

  /** The local name of an export, imported if it isn't yet. */
  use(from: string, imported: string, wanted: string): string {
    const plain = (specifier: string) => specifier.replace(/(?:\/index)?(?:\.[cm]?[jt]sx?)?$/, '');
    const known = [...this.#module.imports, ...this.#added].find(
      (each) => each.imported === imported && plain(each.from) === plain(from),
    );
    if (known) return known.local;
    const local = this.freeName(wanted);
    this.#added.push({ from, imported, local });
    return local;
  }

  freeName(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.#taken.has(name); count++) name = `${wanted}${count}`;
    this.#taken.add(name);
    return name;
  }

  /** How the stories file names a file. */
  specifierOf(path: string): string {
    const way = relative(dirname(this.#path), path).replaceAll('\\', '/');
    return (/^\.\.(?:\/|$)/.test(way) ? way : `./${way}`).replace(/\/$/, '');
  }

  /** How the stories file names what `importer` calls `specifier`. */
  rebase(specifier: string, importer: string): string {
    return specifier.startsWith('.')
      ? this.specifierOf(resolve(dirname(importer), specifier))
      : specifier;
  }

  /** One by one, so that each can merge with the one before. */
  addTo(code: string): string {
    return this.#added.reduce(
      (text, binding) => insertAll(text, [new Module(text, this.#path).addImport(binding)]),
      code,
    );
  }
}
