/** What a `class=` leads to. An answer is kept until an edit could change it. */
import { cached } from '../../../base/collections.js';
import { fileNameOf, folderOf } from '../../../base/paths.js';
import type { ClassLookup } from '../../../types/classes.js';
import { RUNTIME_SPECIFIER } from '../config/packages.js';
import { candidateModules, foldersSearchedFor, parseClassName, splitMember, type ClassName } from './class-names.js';
import { Exported } from './exported.js';
import type { Module } from './module.js';
import type { Modules } from './modules.js';
import {
  CONSTRUCTOR_FUNCTION,
  undeclaredExports,
  UNKNOWN_EXPORTS,
  UNREADABLE,
  unseenGlobal,
  unseenPackage,
  UNTYPED,
} from './unseen.js';

/** What a search has looked at: the modules that were asked, and the folders in which an edit could overtake it. */
interface Trail {
  readonly modules: Module[];
  readonly folders: string[];
}

interface Finding extends Trail {
  readonly lookup: ClassLookup;
  readonly version: number;
}

const missing = (reason: string, meant?: string): ClassLookup => ({ kind: 'missing', reason, meant });

const lettersOf = (name: string): string => name.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();

/** Whether a name is the one under which people import a module's default export. */
function namesMain(module: Module, specifier: string, name: string): boolean {
  const main = module.main();
  return main !== undefined && [main.className, fileNameOf(specifier)].map(lettersOf).includes(lettersOf(name));
}

function found(target: Exported): ClassLookup {
  const why = target.unknowability();
  return why === undefined ? { kind: 'found', target } : why === 'untyped' ? UNTYPED : CONSTRUCTOR_FUNCTION;
}

const startOf = (text: string, fromFile: string): string => (text.startsWith('.') ? folderOf(fromFile) : '');

export class ClassFinder {
  readonly #findings = new Map<string, Finding>();

  constructor(private readonly modules: Modules) {}

  find(text: string, fromFile: string): ClassLookup {
    const folder = startOf(text, fromFile);
    if (!this.known(text, fromFile)) this.#findings.delete(folder + text);
    return cached(this.#findings, folder + text, () => {
      const trail: Trail = { modules: [], folders: [] };
      const { version } = this.modules;
      return {
        lookup: text === '' ? missing('the name is empty') : this.#search(text, folder, trail),
        version,
        ...trail,
      };
    }).lookup;
  }

  /** The last answer, if it still holds. */
  known(text: string, fromFile: string): ClassLookup | undefined {
    const { modules } = this;
    const finding = this.#findings.get(startOf(text, fromFile) + text);
    if (!finding || finding.version === modules.version) return finding?.lookup;
    const holds =
      finding.lookup.kind === 'found' &&
      finding.modules.every((module) => modules.isCurrent(module)) &&
      !finding.folders.some((folder) => modules.isEditedSince(folder, finding.version));
    return holds ? finding.lookup : undefined;
  }

  /** An export of the whole name comes before a member of a shorter one. */
  #search(text: string, folder: string, trail: Trail): ClassLookup {
    const whole = this.#searchExport(parseClassName(text), folder, trail);
    const parts = whole.kind === 'missing' ? splitMember(text) : undefined;
    const owner = parts && this.#search(parts.owner, folder, trail);
    if (!parts || !owner || owner.kind === 'missing') return whole;
    if (owner.kind !== 'found' || !(owner.target instanceof Exported)) return owner;
    const member = owner.target.member(parts.member);
    return member ? found(member) : missing(`'${parts.owner}' has no public member '${parts.member}'`);
  }

  #searchExport(className: ClassName, folder: string, trail: Trail): ClassLookup {
    const { program } = this.modules;
    const { name, form } = className;
    const tried: Module[] = [];
    let target: Exported | undefined;
    for (const candidate of candidateModules(program, className, folder)) {
      const module = this.modules.get(candidate);
      tried.push(module);
      target = name === undefined ? module.main() : form === 'dotted' ? module.named(name) : module.exported(name);
      if (target) break;
    }
    trail.modules.push(...tried);
    trail.folders.push(...foldersSearchedFor(program, className, target?.origin.module));
    if (target) return found(target);
    if (tried.some((module) => module.name.kind === 'file' && !program.isReadable(module.name.path))) return UNREADABLE;
    return tried.some((module) => module.hasUnknownExports()) ? UNKNOWN_EXPORTS : this.#explain(className, tried[0]);
  }

  #explain(className: ClassName, module: Module | undefined): ClassLookup {
    const { name } = className;
    if (className.form === 'dotted') {
      if (className.isFramework) return missing(`${RUNTIME_SPECIFIER} has no export '${name}'`);
      if (className.folders.length > 0)
        return missing(`no module in '${className.folders.join('/')}' exports '${name}'`);
      return unseenGlobal(className.name) ?? missing(`no module at a source root exports '${name}'`);
    }
    const { specifier, form } = className;
    if (module && (form === 'relative' || module.resolved.get())) {
      // `declare module 'x';` lists nothing and allows anything.
      if (form === 'package' && module.exportNames().length === 0 && !module.main())
        return undeclaredExports(specifier);
      if (name === undefined) return missing(`'${specifier}' has no default export`);
      const meant = namesMain(module, specifier, name) ? `${specifier}#default` : undefined;
      return missing(`'${specifier}' has no export '${name}'`, meant);
    }
    const unseen = form === 'package' ? unseenPackage(this.modules.program, specifier, name) : undefined;
    return unseen ?? missing(`there is no ${form === 'package' ? 'package' : 'module'} '${specifier}'`);
  }
}
