/** The outline of a Java source: all but the bodies of its methods. It never throws, and goes on after a fault. */
import { NONE } from '../../../base/collections.js';
import type { Span } from '../../../base/text.js';
import {
  CONSTRUCTOR,
  namedType,
  qualify,
  VOID,
  type Annotation,
  type ClassDeclaration,
  type FieldDeclaration,
  type Import,
  type MethodDeclaration,
  type Modifiers,
  type ParameterDeclaration,
  type SourceFile,
  type TypeName,
  type Visibility,
} from '../declarations.js';
import { withImplicitMembers } from './implicit-members.js';
import {
  nextText,
  readAnnotation,
  readDimensions,
  readExpression,
  readList,
  readName,
  readNamedType,
  readType,
  readTypeParameters,
} from './phrases.js';
import { MALFORMED, Scanner } from './scanner.js';

interface Reader {
  readonly scanner: Scanner;
  readonly packageName: string;
  readonly imports: readonly Import[];
  readonly classes: ClassDeclaration[];
}

/** A class whose members are being read. */
interface Body {
  readonly name: string;
  readonly simpleName: string;
  readonly isInterface: boolean;
  readonly components: readonly ParameterDeclaration[];
  readonly fields: FieldDeclaration[];
  readonly methods: MethodDeclaration[];
  readonly constructors: MethodDeclaration[];
  readonly memberClasses: string[];
}

const OTHER_MODIFIERS = new Set(['native', 'synchronized', 'transient', 'volatile', 'strictfp', 'default']);
const AFTER_SEALED = new Set([
  'class',
  'interface',
  'abstract',
  'static',
  'public',
  'protected',
  'private',
  'strictfp',
  '@',
]);

function readModifiers(scanner: Scanner, isInInterface = false): Modifiers {
  const { comment } = scanner;
  const annotations: Annotation[] = [];
  let visibility: Visibility = isInInterface ? 'public' : 'package';
  let isStatic = false;
  let isFinal = false;
  let isAbstract = false;
  for (;;) {
    const { text, start } = scanner;
    if (text === 'public' || text === 'protected' || text === 'private') visibility = text;
    else if (text === 'static') isStatic = true;
    else if (text === 'final') isFinal = true;
    else if (text === 'abstract') isAbstract = true;
    else if (text === 'non' && nextText(scanner) === '-') for (const part of ['non', '-']) scanner.expect(part);
    else if (text === '@' ? nextText(scanner) === 'interface' : !isOtherModifier(scanner))
      return { visibility, isStatic, isFinal, isAbstract, annotations, comment };
    scanner.next();
    if (text === '@') annotations.push(readAnnotation(scanner, start));
  }
}

const isOtherModifier = (scanner: Scanner): boolean =>
  OTHER_MODIFIERS.has(scanner.text) || (scanner.is('sealed') && AFTER_SEALED.has(nextText(scanner)));

/** Nothing, for the `this` that a method may declare in order to annotate it. */
function readParameter(scanner: Scanner): ParameterDeclaration[] {
  const { annotations } = readModifiers(scanner);
  const item = readType(scanner);
  const type: TypeName = scanner.take('...') ? { kind: 'array', item } : item;
  const { span } = scanner;
  const name = readList(scanner, readName, '.').at(-1);
  return name === 'this' ? [] : [{ name, type: readDimensions(scanner, type), annotations, span }];
}

function readParameters(scanner: Scanner): readonly ParameterDeclaration[] {
  scanner.expect('(');
  const parameters = scanner.is(')') ? NONE : readList(scanner, readParameter).flat();
  scanner.expect(')');
  return parameters;
}

function readFields(scanner: Scanner, body: Body, modifiers: Modifiers, item: TypeName, first: string, at: Span): void {
  const { visibility, isAbstract, annotations, comment } = modifiers;
  const isStatic = modifiers.isStatic || body.isInterface;
  const isFinal = modifiers.isFinal || body.isInterface;
  for (let name = first, span = at; ; span = scanner.span, name = readName(scanner)) {
    const type = readDimensions(scanner, item);
    const initialiser = scanner.take('=') ? readExpression(scanner) : undefined;
    body.fields.push({
      visibility,
      isStatic,
      isFinal,
      isAbstract,
      annotations,
      comment,
      name,
      span,
      type,
      initialiser,
      isEnumConstant: false,
    });
    if (!scanner.take(',')) return scanner.expect(';');
  }
}

function readMember(reader: Reader, body: Body): void {
  const { scanner } = reader;
  if (scanner.take(';')) return;
  const modifiers = readModifiers(scanner, body.isInterface);
  if (scanner.is('{')) return scanner.skipBrackets();
  const kind = classKindAt(scanner);
  if (kind) return readClass(reader, kind, modifiers, body);
  const typeParameters = readTypeParameters(scanner);
  const isConstructor = scanner.is(body.simpleName) && ['(', '{'].includes(nextText(scanner));
  const type = isConstructor ? VOID : readType(scanner);
  const { span } = scanner;
  const name = readName(scanner);
  if (!isConstructor && !scanner.is('(')) return readFields(scanner, body, modifiers, type, name, span);
  // A record's compact constructor has no list of its own.
  const parameters = scanner.is('{') ? body.components : readParameters(scanner);
  const returnType = readDimensions(scanner, type);
  if (scanner.take('throws')) readList(scanner, readType);
  const defaultValue = scanner.take('default') ? readExpression(scanner) : undefined;
  const hasBody = scanner.is('{');
  (isConstructor ? body.constructors : body.methods).push({
    visibility: modifiers.visibility,
    isStatic: modifiers.isStatic,
    isFinal: modifiers.isFinal,
    annotations: modifiers.annotations,
    comment: modifiers.comment,
    isAbstract: modifiers.isAbstract || (body.isInterface && !hasBody),
    name: isConstructor ? CONSTRUCTOR : name,
    span,
    typeParameters,
    parameters,
    returnType,
    defaultValue,
  });
  if (hasBody) scanner.skipBrackets();
  else scanner.expect(';');
}

function readEnumConstants(scanner: Scanner, body: Body): void {
  while (!scanner.is(';') && !scanner.is('}')) {
    if (scanner.take(',')) continue;
    const modifiers = { ...readModifiers(scanner, true), isStatic: true, isFinal: true };
    const { span } = scanner;
    const type = namedType(body.simpleName);
    body.fields.push({
      ...modifiers,
      name: readName(scanner),
      span,
      type,
      initialiser: undefined,
      isEnumConstant: true,
    });
    for (const bracket of '({') if (scanner.is(bracket)) scanner.skipBrackets();
    if (!scanner.is(';') && !scanner.is('}')) scanner.expect(',');
  }
}

/** After a fault it goes on from where the next declaration seems to start. */
function recovering(scanner: Scanner, read: () => void): void {
  const { start } = scanner;
  try {
    read();
  } catch (error) {
    // A RangeError is a stack that has overflowed, on brackets nested thousands deep.
    if (error !== MALFORMED && !(error instanceof RangeError)) throw error;
    scanner.isBroken = true;
    if (scanner.start === start) scanner.next();
    while (!['', ';', '{', '}', 'public', 'protected', 'private', 'class'].includes(scanner.text)) scanner.next();
  }
}

function classKindAt(scanner: Scanner): ClassDeclaration['kind'] | undefined {
  const { text } = scanner;
  if (text === 'class' || text === 'interface' || text === 'enum') return text;
  if (text === '@') return 'annotation';
  if (text !== 'record') return undefined;
  const afterName = scanner.peek(() => {
    scanner.next();
    return nextText(scanner);
  });
  return afterName === '(' || afterName === '<' ? text : undefined;
}

function readClass(reader: Reader, kind: ClassDeclaration['kind'], modifiers: Modifiers, outer?: Body): void {
  const { scanner } = reader;
  scanner.take('@');
  scanner.next();
  const { span } = scanner;
  const simpleName = readName(scanner);
  const name = outer ? `${outer.name}$${simpleName}` : qualify(reader.packageName, simpleName);
  const isInterface = kind === 'interface' || kind === 'annotation';
  const typeParameters = readTypeParameters(scanner);
  const components = kind === 'record' ? readParameters(scanner) : NONE;
  const [extended = NONE, implemented = NONE] = ['extends', 'implements', 'permits'].map((word) =>
    scanner.take(word) ? readList(scanner, readNamedType) : NONE,
  );
  scanner.expect('{');
  const members = { fields: [], methods: [], constructors: [], memberClasses: [] };
  const body: Body = { name, simpleName, isInterface, components, ...members };
  if (kind === 'enum') recovering(scanner, () => readEnumConstants(scanner, body));
  while (!scanner.is('}') && !scanner.isA('end')) recovering(scanner, () => readMember(reader, body));
  const bodyEnd = scanner.is('}') ? scanner.start : undefined;
  const written: ClassDeclaration = {
    ...modifiers,
    ...members,
    name,
    kind,
    span,
    bodyEnd,
    typeParameters,
    outerName: outer?.name,
    isStatic: outer !== undefined && (modifiers.isStatic || kind !== 'class' || outer.isInterface),
    isAbstract: modifiers.isAbstract || isInterface,
    isFinal: modifiers.isFinal || kind === 'record' || kind === 'enum',
    superclass: isInterface ? undefined : extended[0],
    interfaces: isInterface ? extended : implemented,
  };
  outer?.memberClasses.push(simpleName);
  reader.classes.push(withImplicitMembers(written, components, reader.imports));
  scanner.expect('}');
}

function readImport(scanner: Scanner): Import[] {
  const isStatic = scanner.take('static');
  // `import module java.base` brings in packages that the file does not name.
  const isModule = scanner.is('module') && nextText(scanner) !== '.' && scanner.take('module');
  const names = readList(scanner, () => (scanner.take('*') ? '*' : readName(scanner)), '.');
  scanner.expect(';');
  const isWildcard = names.at(-1) === '*';
  return isModule ? [] : [{ name: (isWildcard ? names.slice(0, -1) : names).join('.'), isStatic, isWildcard }];
}

export function readSource(text: string): SourceFile {
  const scanner = new Scanner(text);
  const imports: Import[] = [];
  const classes: ClassDeclaration[] = [];
  let packageName = '';
  function readTopLevel(): void {
    if (scanner.take(';')) return;
    if (scanner.take('import')) return void imports.push(...readImport(scanner));
    const modifiers = readModifiers(scanner);
    const kind = classKindAt(scanner);
    if (kind) return readClass({ scanner, packageName, imports, classes }, kind, modifiers);
    scanner.expect('package');
    packageName = readList(scanner, readName, '.').join('.');
    scanner.expect(';');
  }
  while (!scanner.isA('end')) recovering(scanner, readTopLevel);
  return { packageName, imports, classes, isBroken: scanner.isBroken };
}
