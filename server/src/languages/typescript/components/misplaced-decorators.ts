/** Decorators of ours that cannot have their effect where they stand, or as they are written. */
import { spanOf, type Problem, type Span } from '../../../base/text.js';
import { decoratorsOf, type DecoratedClass, type DecoratedMember, type Decorations } from '../outline/decorated.js';
import type { Argument, Decorator } from '../outline/decorators.js';
import { named, STEREOTYPES, TRAITS, type Annotation, type AnnotationName, type Annotations } from './annotations.js';

const invalid = (span: Span, message: string): Problem => ({ ...spanOf(span), code: 'invalid-definition', message });

/** Only its type tells, and a decorator of the user's own may borrow one of ours. */
const likelyWrapper = (decorator: Decorator): Problem => ({
  ...invalid(
    decorator,
    `@${decorator.path.join('.')} seems to wrap one of Beanlens's decorators, which then has no effect: they are read without running any code. Write that one here.`,
  ),
  severity: 'warning',
});

const isAmong = (name: AnnotationName, names: readonly AnnotationName[]): boolean => names.includes(name);

function homeOf(name: AnnotationName): string {
  if (isAmong(name, STEREOTYPES)) return 'a class';
  if (isAmong(name, [...TRAITS, 'ConfigurationProperties'])) return 'a class or a @Bean method';
  if (isAmong(name, ['Autowired', 'Value'])) return 'a field, a setter, a method or a parameter';
  return name === 'Qualifier' ? 'what is injected, a class or a @Bean method' : 'a method';
}

const misplaced = ({ name }: Annotation): string => `@${name} cannot stand here: it belongs on ${homeOf(name)}.`;

function codeIn(argument: Argument): Argument[] {
  if (argument.kind === 'list') return argument.items.flatMap(codeIn);
  if (argument.kind === 'options') return [...argument.options.values()].flatMap(codeIn);
  return argument.kind === 'code' ? [argument] : [];
}

function problemsOfCall(annotation: Annotation): Problem[] {
  const { name, arguments: given } = annotation;
  if (!given) return [invalid(annotation, `@${name} must be called: write @${name}().`)];
  if (given.length === 0 && isAmong(name, ['Qualifier', 'Value', 'Scope', 'Profile', 'ConfigurationProperties']))
    return [invalid(annotation, `@${name} needs a string.`)];
  return given
    .flatMap(codeIn)
    .map((code) => invalid(code, `@${name} is read without running any code, so write this as a literal.`));
}

function faultOnClass(annotation: Annotation, all: readonly Annotation[], found: DecoratedClass): string | undefined {
  const { name } = annotation;
  if (isAmong(name, ['Bean', 'Autowired', 'Value', 'PostConstruct', 'PreDestroy'])) return misplaced(annotation);
  const maker = named(all, ...STEREOTYPES) ?? named(all, 'ConfigurationProperties');
  if (!maker) return `@${name} has no effect on a class that is no component. Add @Component().`;
  if (annotation !== maker) return isAmong(name, STEREOTYPES) ? `This class is a @${maker.name} already.` : undefined;
  if (found.isAbstract) return `An abstract class cannot be a @${name}: no instance can be made of it.`;
  return found.exportName === undefined ? `Export this class: the compiled context must import a @${name}.` : undefined;
}

function faultOnMethod({ name }: Annotation, { parameters }: DecoratedMember): string | undefined {
  if (name === 'Value' && parameters.length !== 1) return '@Value needs a method with one parameter.';
  const needsArguments = parameters.some(({ isOptional }) => !isOptional);
  return isAmong(name, ['PostConstruct', 'PreDestroy']) && needsArguments
    ? `A @${name} method is called without arguments, but this one needs some.`
    : undefined;
}

function faultOnMember(
  annotation: Annotation,
  all: readonly Annotation[],
  member: DecoratedMember,
): string | undefined {
  const { name } = annotation;
  const { kind, naming, modifiers } = member;
  const isBean = kind === 'method' && named(all, 'Bean') !== undefined;
  const allowed: readonly AnnotationName[] = isBean
    ? ['Bean', 'Qualifier', 'ConfigurationProperties', ...TRAITS]
    : ['Autowired', 'Value', 'Qualifier', ...(kind === 'method' ? (['PostConstruct', 'PreDestroy'] as const) : [])];
  if (isBean && !allowed.includes(name)) return `@${name} cannot stand on a @Bean method.`;
  if (kind === 'constructor' && name === 'Autowired')
    return "A component's constructor is autowired without @Autowired.";
  if (kind === 'getter' || kind === 'constructor' || !allowed.includes(name)) return misplaced(annotation);
  // What is wrong with the member itself is said once.
  if (annotation === all[0]) {
    if (naming === 'private')
      return `@${name} cannot stand on '${member.name.text}', which only its own class can reach. Use 'private' in place of '#'.`;
    if (naming === 'computed') return `@${name} cannot stand on a member whose name is computed.`;
    if (modifiers.includes('static') && !isBean) return `@${name} cannot stand on a static member.`;
    if (isBean && modifiers.some((modifier) => modifier === 'private' || modifier === 'protected'))
      return 'A @Bean method must be public.';
  }
  if (name === 'Qualifier' && named(all, 'Value')) return '@Qualifier has no effect beside @Value.';
  return kind === 'method' ? faultOnMethod(annotation, member) : undefined;
}

function faultOnParameter(
  annotation: Annotation,
  member: DecoratedMember,
  ofMember: readonly Annotation[],
): string | undefined {
  if (!isAmong(annotation.name, ['Autowired', 'Qualifier', 'Value'])) return misplaced(annotation);
  return member.kind === 'constructor' || named(ofMember, 'Autowired', 'Bean', 'Qualifier')
    ? undefined
    : `@${annotation.name} has no effect here: the method has neither @Autowired nor @Bean.`;
}

export function problemsOf(
  { classes, strays }: Decorations,
  annotationsOf: Annotations,
  wrapped: readonly Decorator[],
): Problem[] {
  const problems = wrapped.map(likelyWrapper);
  function check(all: readonly Annotation[], faultOf: (annotation: Annotation) => string | undefined): void {
    for (const annotation of all) {
      const isRepeat = named(all, annotation.name) !== annotation;
      const fault = isRepeat ? `@${annotation.name} is given twice.` : faultOf(annotation);
      problems.push(...(fault === undefined ? problemsOfCall(annotation) : [invalid(annotation, fault)]));
    }
  }
  for (const stray of annotationsOf({ decorators: strays }))
    problems.push(invalid(stray, `@${stray.name} is read only in a class that is declared at the top of its file.`));
  for (const found of classes.filter((one) => annotationsOf({ decorators: decoratorsOf(one) }).length > 0)) {
    const ofClass = annotationsOf(found);
    check(ofClass, (annotation) => faultOnClass(annotation, ofClass, found));
    for (const member of found.members) {
      const ofMember = annotationsOf(member);
      check(ofMember, (annotation) => faultOnMember(annotation, ofMember, member));
      for (const parameter of member.parameters)
        check(annotationsOf(parameter), (annotation) => faultOnParameter(annotation, member, ofMember));
    }
  }
  return problems;
}
