/** A Java class as what `class=` names. */
import { cached, once } from '../../../base/collections.js';
import { fileNameOf } from '../../../base/paths.js';
import type { BeanClass, Obstacle } from '../../../types/classes.js';
import type { Signature } from '../../../types/model.js';
import type { JavaClass } from '../classes/java-class.js';
import { annotationOf, constructorsOf } from '../classes/members.js';
import { ancestorsOf, classNamed, classTypeOf } from '../classes/types.js';
import { declaredClass, sourceFileOf } from './declared.js';
import { signatureOf } from './signature.js';
import { JavaType, wrap } from './type.js';
import { OBJECT } from '../declarations.js';

const ANNOTATIONS = 'org.springframework.beans.factory.annotation';
const INJECTING = [`${ANNOTATIONS}.Autowired`, `${ANNOTATIONS}.Value`, 'javax.inject.Inject', 'jakarta.inject.Inject'];
/** Their properties and methods are those of the script. */
const SCRIPT_FACTORY = /^org\.springframework\.scripting\.(?:ScriptFactory|\w+\.\w+ScriptFactory)$/;

const beanClasses = new WeakMap<JavaClass, BeanClass>();

function obstacleOf(found: JavaClass): Obstacle | undefined {
  const { kind, isAbstract } = found.declaration;
  if (!found.isSure) return undefined;
  if (kind === 'interface' || kind === 'annotation' || kind === 'enum') return kind === 'enum' ? 'enum' : 'contract';
  // Spring makes a subclass that has the methods which are marked `@Lookup`.
  const looksUp = (): boolean =>
    ancestorsOf(classTypeOf(found)).some(({ found: owner }) =>
      owner?.declaration.methods.some((method) => annotationOf(owner, method, `${ANNOTATIONS}.Lookup`)),
    );
  return isAbstract && !looksUp() ? 'abstract' : undefined;
}

function homeOf(found: JavaClass): BeanClass['home'] {
  const file = sourceFileOf(found);
  if (file !== undefined) return { file };
  const name = fileNameOf(found.path ?? 'modules');
  return { library: name === 'modules' || name === 'rt.jar' ? 'the JDK' : name };
}

function signaturesOf(found: JavaClass, made: JavaType): Signature[] {
  const constructors = constructorsOf(classTypeOf(found));
  return constructors.map((constructor) => {
    const isMarked = annotationOf(found, constructor.declaration, ...INJECTING) !== undefined;
    const isSole = constructors.length === 1 && constructor.declaration.parameters.length > 0;
    return { ...signatureOf(constructor, wrap, made), injection: isMarked ? 'marked' : isSole ? 'sole' : undefined };
  });
}

function create(found: JavaClass): BeanClass {
  const type = classTypeOf(found);
  const declared = declaredClass(found);
  const instance = once(() =>
    ancestorsOf(type).some(({ name }) => SCRIPT_FACTORY.test(name))
      ? new JavaType(classNamed(found.loader, OBJECT), { role: 'declared' })
      : new JavaType(type, { role: 'instance' }),
  );
  return {
    ...declared,
    className: declared.name,
    home: homeOf(found),
    making: () => 'new',
    staticType: once(() => new JavaType(type, { role: 'class' })),
    instanceType: instance,
    constructors: once(() => signaturesOf(found, instance())),
    // Spring fills in the default values of Kotlin's parameters.
    showsAllConstructors: () =>
      found.isSure && !found.declaration.hasUnseenMembers && !annotationOf(found, found.declaration, 'kotlin.Metadata'),
    obstacle: () => obstacleOf(found),
  };
}

export const beanClassOf = (found: JavaClass): BeanClass => cached(beanClasses, found, () => create(found));
