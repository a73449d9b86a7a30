import { cached, unique } from '../../../base/collections.js';
import type { BeanRequest, MarkedLiteral, Sources } from '../../../types/sources.js';
import { RUNTIME_SPECIFIER } from '../config/packages.js';
import { isDeclarationFile } from '../file-kinds.js';
import type { Module } from '../modules/module.js';
import type { Modules } from '../modules/modules.js';
import { asksForBeans, findBeanRequests } from './bean-requests.js';
import { addEditor, addProperty } from './code-edits.js';
import { findMarkedLiterals } from './literals.js';
import { symbolAt } from './source-symbols.js';

export function sourcesOf(modules: Modules): Sources {
  const { program } = modules;
  /** A file's literals are forgotten with its module. */
  const literals = new WeakMap<Module, readonly MarkedLiteral[]>();
  const requests = new WeakMap<Module, readonly BeanRequest[]>();
  let users: { readonly version: number; readonly files: ReadonlySet<string> } | undefined;

  /** The project's files from which `beanlens/runtime` can be reached. */
  function runtimeUsers(): ReadonlySet<string> {
    const { version } = modules;
    if (users?.version === version) return users.files;
    const direct = program
      .config()
      .files.filter((file) => program.outlineOf(file).imports.some(({ text }) => text === RUNTIME_SPECIFIER));
    const own = [...modules.graph.withImporters(direct)].filter(
      (file) => program.isRoot(file) && !isDeclarationFile(file),
    );
    users = { version, files: new Set(own.toSorted()) };
    return users.files;
  }

  return {
    filesWithMarkers: () =>
      unique([...runtimeUsers(), ...program.config().files.filter((file) => asksForBeans(program, file))]),
    markedLiterals: (path) =>
      runtimeUsers().has(path)
        ? cached(literals, modules.get({ kind: 'file', path }), () => findMarkedLiterals(program, path))
        : [],
    beanRequests: (path) =>
      program.isRoot(path) && asksForBeans(program, path)
        ? cached(requests, modules.get({ kind: 'file', path }), () => findBeanRequests(program, path))
        : [],
    symbolAt: (file, offset) => symbolAt(program, file, offset),
    addProperty: (owner, name, value) => addProperty(program, owner, name, value),
    addEditor: (type) => addEditor(modules, type),
  };
}
