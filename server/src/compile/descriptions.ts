/** What TypeScript erases and binding needs: the properties of the configuration's classes and of the types they lead to. */
import { signaturesOf, suits } from '../resolve/beans/classes.js';
import { conversionOf } from '../resolve/values/custom-editors.js';
import { alternativesOf } from '../types/shapes.js';
import { cached } from '../base/collections.js';
import { folderOf, isWithin, relativePath } from '../base/paths.js';
import { Exported } from '../languages/typescript/modules/exported.js';
import type { BeanProperty, Member, Signature, Type } from '../types/model.js';
import { array, block, call, fields, key, lines, namesUsedIn, object, quote, strings } from './code/code.js';
import { editorCode } from './values/editors.js';
import { exportOfType, isOwnDeclaration } from './code/exports.js';
import type { Job } from './job.js';
import type { BeanClass } from '../types/classes.js';

interface Subject {
  readonly name: string;
  readonly type: Type;
  readonly exported: Exported | undefined;
  /** A library's class is described, but not the types that it leads to. */
  readonly isOwn: boolean;
}

/** A type may contain itself, or a generic one ever deeper instances of itself. */
const MAX_DEPTH = 4;
/** An editor whose code is longer gets a name, and is written once. */
const MAX_INLINE_EDITOR = 60;
const PLAIN_KINDS = new Set(['string', 'number', 'boolean']);

const nestingOf = (text: string): number => Math.max(text.split('<').length, text.split('[').length);

function isHandler(signature: Signature): boolean {
  const isNamed = (type: Type | undefined, name: string): boolean =>
    type !== undefined && alternativesOf(type).some((member) => member.awaited().declaration()?.name === name);
  return (
    isNamed(signature.parameters()[0]?.type, 'WebRequest') || isNamed(signature.returnType().awaited(), 'ModelAndView')
  );
}

/** What a form controller binds to, where its code says so and no bean file does. */
function commandTypesOf(controller: Type): Type[] {
  const commandClass = controller.member('commandClass')?.type().nonNullable();
  if (!commandClass) return [];
  const backing = controller.member('formBackingObject');
  const makers = [...commandClass.signatures('construct'), ...(backing ? signaturesOf(backing) : [])];
  return makers
    .map((maker) => maker.returnType().awaited().nonNullable())
    .filter((type) => type.declaration()?.isClass);
}

class Describer {
  /** By what tells one type from another. */
  readonly #subjects = new Map<string, Subject>();
  readonly #names = new Set<string>();
  /** The names of editors by their code, each after those that it uses. */
  readonly editors = new Map<string, string>();

  constructor(private readonly job: Job) {}

  add(named: Type | BeanClass | undefined): void {
    const exported = named instanceof Exported ? named : undefined;
    const type = named && 'className' in named ? named.instanceType() : named?.nonNullable();
    if (type?.shape().kind !== 'object') return;
    const module = exported?.origin.module;
    const isFramework = module?.kind === 'package' && module.specifier.startsWith('beanlens/');
    if (!isFramework) this.#nameOf(type, 'object', exported);
  }

  /** Describing a type adds those that it leads to, which a map's iterator still visits. */
  entries(): string[] {
    const entries: string[] = [];
    for (const subject of this.#subjects.values()) entries.push(`${key(subject.name)}: ${this.#describe(subject)}`);
    return entries;
  }

  /** As `class=` would have it, so that a parent's and a child's tables agree. */
  #dottedName(file: string, name: string): string {
    const root = this.job.types.program.config().sourceRoots.find((folder) => isWithin(folder, file));
    const folder = root === undefined || file.includes('/node_modules/') ? '' : relativePath(root, folderOf(file));
    return [...folder.split('/').filter(Boolean), name].join('.');
  }

  /** Takes the type in if it is named by the configuration or is the user's own. */
  #nameOf(type: Type, nameIfAnonymous: string, named?: Exported): string {
    const declared = type.declaration();
    const isOwn = !declared || isOwnDeclaration(this.job.types, declared);
    const identity = declared ? `${declared.key} ${type.text()}` : `${nameIfAnonymous} ${type.text()}`;
    const known = this.#subjects.get(identity);
    if (known) return known.name;
    const plain = declared ? this.#dottedName(declared.files[0] ?? '', type.text()) : nameIfAnonymous;
    let name = plain;
    for (let count = 2; this.#names.has(name); count++) name = `${count}.${plain}`;
    const isEndless = declared ? nestingOf(type.text()) > MAX_DEPTH : nameIfAnonymous.split('/').length > 2 * MAX_DEPTH;
    if ((isOwn || named) && !isEndless) {
      this.#names.add(name);
      this.#subjects.set(identity, {
        name,
        type,
        isOwn,
        exported: named ?? (declared?.isClass ? exportOfType(this.job.types, type) : undefined),
      });
    }
    return name;
  }

  readonly #share = (code: string): string =>
    code.length > MAX_INLINE_EDITOR ? cached(this.editors, code, () => this.job.imports.claim('editor')) : code;

  #valueType(whole: Type, subject: Subject, property: string, depth = 0): string {
    const { job } = this;
    const type = whole.nonNullable();
    const shape = type.shape();
    const wholeShape = whole.shape();
    const admits = (kind: string): boolean =>
      wholeShape.kind === 'union' && wholeShape.members.some((member) => member.shape().kind === kind);
    const element =
      'item' in shape ? shape.item : 'key' in shape && shape.key.acceptsString() ? shape.value : undefined;
    const kind =
      element && depth < MAX_DEPTH
        ? { kind: quote(shape.kind), element: this.#valueType(element, subject, property, depth + 1) }
        : shape.kind === 'object' && subject.isOwn
          ? { kind: quote('object'), name: quote(this.#nameOf(type, `${subject.name}/${property}`)) }
          : { kind: quote('value'), name: quote(shape.kind === 'string' ? 'string' : type.text()) };
    const conversion = conversionOf(job.analysis, job.context, whole);
    const editor = conversion && editorCode(job, conversion, (name) => call('editorBean', quote(name)), this.#share);
    return object(fields({ ...kind, editor, optional: admits('undefined'), nullable: admits('null') }));
  }

  #property(subject: Subject, property: BeanProperty): string[] {
    const [write, read] = [property.write(), property.read()];
    const type = write?.types[0] ?? read?.type;
    // `tsc` holds a key such as `toString` against `Object`'s own member, and no form should set one.
    if (!type || property.name in Object.prototype) return [];
    const { kind } = type.shape();
    const isField = write && read && write.method === undefined && read.method === undefined;
    if (isField && PLAIN_KINDS.has(kind) && conversionOf(this.job.analysis, this.job.context, type)?.kind === kind) {
      return [`${key(property.name)}: ${this.job.imports.runtime('plainProperty')}.${kind}`];
    }
    const description = fields({
      type: this.#valueType(type, subject, property.name),
      getter: read?.method && quote(read.method),
      setter: write?.method && quote(write.method),
      readOnly: !write,
      writeOnly: !read,
    });
    return [`${key(property.name)}: ${object(description)}`];
  }

  #parameters(subject: Subject, exported: Exported): string | undefined {
    // The shortest overload asks least of a form.
    const [parameters = []] = exported
      .constructors()
      .map((signature) => signature.parameters().filter(({ isRest }) => !isRest))
      .toSorted((a, b) => a.length - b.length);
    const codes = parameters.map(({ name, type, isOptional }) =>
      object(fields({ name: quote(name), type: this.#valueType(type, subject, name), optional: isOptional })),
    );
    return codes.length > 0 ? array(codes) : undefined;
  }

  #commands(subject: Subject, handlers: readonly Member[]): string | undefined {
    const commands = handlers.flatMap((method) => {
      const type = signaturesOf(method).find(isHandler)?.parameters()[2]?.type;
      return type && !type.isAny ? [`${key(method.name)}: ${this.#valueType(type, subject, method.name)}`] : [];
    });
    return commands.length > 0 ? object(commands) : undefined;
  }

  #classCode(exported: Exported): string | undefined {
    const obstacle = exported.obstacle();
    if (obstacle === 'interface') return undefined;
    const name = this.job.imports.of(exported);
    return obstacle ? call(this.job.imports.runtime('guardedClass'), name) : name;
  }

  #describe(subject: Subject): string {
    const { type, exported, isOwn } = subject;
    const shape = type.shape();
    const obstacle = exported?.obstacle();
    const isCreatable = exported ? !obstacle : shape.kind === 'object' && shape.isPlain;
    const handlers = isOwn
      ? type.members().filter((method) => suits(method, 'handler') && signaturesOf(method).some(isHandler))
      : [];
    for (const command of isOwn ? commandTypesOf(type) : [])
      if (command.shape().kind === 'object') this.#nameOf(command, `${subject.name}/command`);
    const parts = fields({
      class: exported && this.#classCode(exported),
      abstract: !isCreatable,
      parameters: exported && isCreatable && this.#parameters(subject, exported),
      properties: lines(
        '{',
        type.properties().flatMap((property) => this.#property(subject, property)),
        '}',
      ),
      handlers: strings(handlers.map(({ name }) => name)),
      commands: this.#commands(subject, handlers),
    });
    return lines('{', parts, '}');
  }
}

/** The body of the function that gives the table of descriptions. */
export function describeTypes(job: Job): string {
  const describer = new Describer(job);
  for (const named of new Set(job.toDescribe)) describer.add(named);
  const table = lines('{', describer.entries(), '}');
  // A part that has no editor leaves the other parts' unused.
  const used = namesUsedIn(table);
  const editors = [...describer.editors].toReversed().flatMap(([code, name]) => {
    if (!used.has(name)) return [];
    for (const inner of namesUsedIn(code)) used.add(inner);
    return [`const ${name} = ${code};`];
  });
  return editors.length > 0 ? block([...editors.toReversed(), `return ${table};`]) : `(${table})`;
}
