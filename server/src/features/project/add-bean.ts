/** Writes the definition of a class's bean, with what it requires filled by the beans that fit. */
import { unique } from '../../base/collections.js';
import { lineStartAt } from '../../base/lines.js';
import { fileNameOf, folderOf, isWithin, joinPath } from '../../base/paths.js';
import type { Place } from '../../base/text.js';
import { lookUpBean } from '../../contexts/bean-lookup.js';
import type { Analysis, Scope } from '../../resolve/analysis.js';
import { unsetRequiredOf } from '../../resolve/beans/assignments.js';
import { escapeXml } from '../../syntax/xml-tree.js';
import type { BeanClass, NamedClass } from '../../types/classes.js';
import type { Signature } from '../../types/model.js';
import { insertion, type Edit } from '../edits.js';
import { appendChildren } from '../fixes/fix.js';
import { argumentSlots, propertySlot, slotLines, writingAt, type Slot, type Writing } from '../fixes/slots.js';
import { textOf } from '../sites.js';
import { DEFAULT_BEAN_FILE, newBeanFile } from './new-bean-file.js';

export interface DeclaredClass {
  readonly target: BeanClass;
  /** Its name, where it is declared. */
  readonly place: Place;
}

export interface Addition {
  readonly beanName: string;
  readonly edit: Edit;
}

const CLASS_DECLARATION = /\b(?:class|record)\s+([\p{L}\p{N}_$]+)/gu;
const ANY_DECLARATION = /\b(?:class|record|function|const)\s+([\p{L}\p{N}_$]+)/gu;
const CLASS_LINE = /^[\w\s]*\bclass\s/;

function namedIn({ types }: Analysis, source: string, name: string, fromFile: string): NamedClass[] {
  return (types?.catalog.named(name, fromFile) ?? []).filter(({ target }) =>
    target.places().some(({ file }) => file === source),
  );
}

/** The class or function that the offset's line declares, else the class above it or, failing that, the first. */
export function classNear(analysis: Analysis, source: string, offset: number): DeclaredClass | undefined {
  const text = textOf(analysis, source);
  // The words only say what to ask the language for.
  const declaredIn = (part: string, declaration: RegExp): DeclaredClass[] =>
    unique([...part.matchAll(declaration)].map(([, name = '']) => name))
      .flatMap((name) => namedIn(analysis, source, name, source))
      .flatMap(({ target }) => target.places().flatMap((place) => (place.file === source ? [{ target, place }] : [])));
  const line = /.*/.exec(text.slice(lineStartAt(text, offset)))?.[0] ?? '';
  const onLine = declaredIn(line, ANY_DECLARATION);
  if (onLine.length > 0 || CLASS_LINE.test(line))
    return onLine.findLast(({ place }) => place.start <= offset) ?? onLine[0];
  const classes = declaredIn(text, CLASS_DECLARATION);
  return classes.findLast(({ place }) => place.start <= offset) ?? classes[0];
}

/** Where a source's bean may go, the nearest first. In a project without bean XML, that is a file to be made. */
export function beanFilesFor({ configuration }: Analysis, source: string): string[] {
  const { projectFiles } = configuration;
  const isOwn = (path: string): boolean =>
    projectFiles.candidates.includes(path) && projectFiles.isBeanXml(path) && !projectFiles.isExcluded(path);
  const sharedLength = (path: string): number => {
    let folder = folderOf(path);
    while (!isWithin(folder, source) && folderOf(folder) !== folder) folder = folderOf(folder);
    return folder.length;
  };
  const existing = configuration.paths().filter(isOwn);
  if (existing.length > 0) return existing.toSorted((a, b) => sharedLength(b) - sharedLength(a) || a.length - b.length);
  const fresh = joinPath(projectFiles.project.root, DEFAULT_BEAN_FILE);
  return projectFiles.files.isFile(fresh) && (projectFiles.files.read(fresh)?.text ?? '?').trim() !== '' ? [] : [fresh];
}

/** `HTTPClient` gives `httpClient`, and a name that is taken gets a number. */
function freeNameFor({ context }: Scope, className: string): string {
  const stem = className.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (start) => start.toLowerCase());
  let name = stem;
  for (let count = 2; lookUpBean(context, name).targets.length > 0; count++) name = stem + count;
  return name;
}

/** For the overload that needs least. */
function requiredArgumentsOf(writing: Writing, signatures: readonly Signature[]): Slot[] {
  const [simplest = []] = signatures
    .map((one) => one.parameters().filter(({ isOptional, isRest }) => !isOptional && !isRest))
    .toSorted((a, b) => a.length - b.length);
  return simplest.flatMap((parameter) => argumentSlots(writing, parameter, simplest));
}

function definitionLines(writing: Writing, id: string, { text, target }: NamedClass): string[] {
  const { tag } = writing;
  const making = target.making();
  const signatures = making === 'new' ? target.constructors() : target.staticType().signatures('call');
  const instance = making === 'new' ? target.instanceType() : undefined;
  const properties = (instance ? unsetRequiredOf(instance, () => false) : []).map((one) => propertySlot(writing, one));
  const inside = [
    ...slotLines(writing, 'constructor-arg', requiredArgumentsOf(writing, making === 'itself' ? [] : signatures)),
    ...slotLines(writing, 'property', properties),
  ];
  const start = `<${tag('bean')} id="${escapeXml(id)}" class="${escapeXml(text)}"`;
  // It is left open where there is something to set.
  return inside.length === 0 && !instance?.properties().some((property) => property.write())
    ? [`${start}/>`]
    : [`${start}>`, ...inside.map((line) => `\t${line}`), `</${tag('bean')}>`];
}

/** `undefined` where that file cannot name the class. */
export function addBean(analysis: Analysis, { target, place }: DeclaredClass, file: string): Addition | undefined {
  const { configuration } = analysis;
  const named = namedIn(analysis, place.file, target.className, file).find((one) => one.target.key === target.key);
  if (!named) return undefined;
  const [context = configuration.everything] = configuration.contextsOf(file);
  const stem = target.className === 'default' ? fileNameOf(place.file).replace(/\..*/, '') : target.className;
  const document = configuration.projectFiles.document(file);
  const root = document?.xml(false).roots[0];
  const writing = writingAt(analysis, { context, file }, root);
  const beanName = freeNameFor(writing.scope, stem);
  const lines = definitionLines(writing, beanName, named);
  const indentedBy = (step: string): string[] =>
    lines.map((line) => line.replace(/^\t+/, (tabs) => step.repeat(tabs.length)));
  if (!root) {
    const text = newBeanFile(analysis.conventions, indentedBy('  '));
    return { beanName, edit: { file, start: 0, end: document?.text.length ?? 0, text, createsFile: !document } };
  }
  const appended = appendChildren(analysis, file, root, ['\0']);
  const [, lead = '', indent = ''] = /(\r\n|\r|\n)([ \t]*)\0/.exec(appended.text) ?? [];
  const indented = indentedBy(indent || '  ');
  // Spring's schema wants the nested `<beans>` of profiles last.
  const nested = root.children.find(({ local }) => local === 'beans');
  const edit = nested
    ? insertion(file, nested.start, indented.map((line) => line + lead + indent).join(''))
    : appendChildren(analysis, file, root, indented);
  return { beanName, edit };
}
