/** The elements of the `aop:` and `tx:` namespaces. */
import { BODY, BOOLEAN, element, id, type AttributeRule, type ElementRule } from './element-rules.js';
import { ADVICE_KINDS } from '../advice.js';

const flag = (doc: string): AttributeRule => ({ doc, examples: BOOLEAN, type: 'boolean' });
const EXPRESSION =
  'Picks methods: `execution(* shop.Till.*(..))`, `within(shop..*)` or `bean(*Store)`, with `and`, `or` and `not`.';
const pointcut = { pointcut: { doc: EXPRESSION }, 'pointcut-ref': { doc: 'The `id` of an `<aop:pointcut>`.' } };
const order = { doc: 'Of two on one method, the lower order runs outside the other.', type: 'integer' } as const;
const proxyTargetClass = {
  'proxy-target-class': flag("Proxies have the bean's class, not only its interfaces. In TypeScript they always do."),
};
const proxying = { ...proxyTargetClass, 'expose-proxy': flag("Lets Java's `AopContext` give the current proxy.") };
const manager = { 'transaction-manager': { doc: 'The bean that begins and ends transactions.' } };

const advice = (doc: string, more: Readonly<Record<string, AttributeRule>> = {}): ElementRule =>
  element(
    doc,
    {
      method: { doc: "The method of the aspect's bean to call." },
      ...pointcut,
      ...more,
      'arg-names': { doc: "The names of the method's parameters, separated by commas, in place of the declared ones." },
    },
    [],
    ' method="$1" ${2|pointcut,pointcut-ref|}="$3"/>',
  );

/** Those that stand in `<beans>`. */
export const WEAVING_ELEMENTS = [
  'aop:config',
  'aop:aspectj-autoproxy',
  'tx:advice',
  'tx:annotation-driven',
  'tx:jta-transaction-manager',
];

export const ADVICE_RULES: Readonly<Record<string, ElementRule>> = {
  'aop:config': element(
    "Wraps methods of this context's beans in advice.",
    proxying,
    ['aop:pointcut', 'aop:advisor', 'aop:aspect'],
    BODY,
  ),
  'aop:pointcut': element(
    'Names a choice of methods.',
    { id: { doc: 'The name by which `pointcut-ref` refers to it.' }, expression: { doc: EXPRESSION } },
    [],
    ' id="$1" expression="$2"/>',
  ),
  'aop:advisor': element(
    'Passes the calls of some methods through an interceptor.',
    { 'advice-ref': { doc: 'The interceptor: a bean with `invoke(invocation)`.' }, ...pointcut, order, id },
    [],
    ' advice-ref="$1" ${2|pointcut,pointcut-ref|}="$3"/>',
  ),
  'aop:aspect': element(
    'Calls methods of one bean before, after or around those of others.',
    { ref: { doc: 'The bean that has the advice methods.' }, order, id: { doc: 'A name for people.' } },
    [...ADVICE_KINDS.map((kind) => `aop:${kind}`), 'aop:pointcut', 'aop:declare-parents'],
    ` ref="$1"${BODY}`,
  ),
  'aop:before': advice('Runs before the method, and may stop the call by throwing.'),
  'aop:after': advice('Runs once the method has returned or thrown.'),
  'aop:after-returning': advice('Runs once the method has returned.', {
    returning: { doc: 'The parameter that takes the result. Its type limits the advice to results that fit.' },
  }),
  'aop:after-throwing': advice('Runs once the method has thrown.', {
    throwing: { doc: 'The parameter that takes the error. Its class limits the advice to errors of that class.' },
  }),
  'aop:around': advice('Runs in place of the method, which it calls with `proceed()`.'),
  'aop:declare-parents': element(
    'Adds an interface to Java beans.',
    {
      'types-matching': { doc: 'A pattern for the classes that get it.' },
      'implement-interface': { doc: 'The interface.' },
      'default-impl': { doc: 'The class that implements it.' },
      'delegate-ref': { doc: 'The bean that implements it.' },
    },
    [],
    ' types-matching="$1" implement-interface="$2" default-impl="$3"/>',
  ),
  'aop:aspectj-autoproxy': element(
    'Applies the Java beans that are marked `@Aspect`.',
    proxying,
    ['aop:include'],
    '/>',
  ),
  'aop:include': element(
    'Limits the aspects that are applied.',
    { name: { doc: 'A regular expression for the names of their beans.' } },
    [],
    ' name="$1"/>',
  ),
  'aop:scoped-proxy': element(
    'Puts a Java proxy in the place of a bean of a shorter scope.',
    proxyTargetClass,
    [],
    '/>',
  ),
  'tx:advice': element(
    "Spring's transaction interceptor, for an `<aop:advisor>`.",
    { id, ...manager },
    ['tx:attributes'],
    ` id="$1" transaction-manager="$2"${BODY}`,
  ),
  'tx:attributes': element('The transaction settings of methods, by name.', {}, ['tx:method'], BODY),
  'tx:method': element(
    'The transaction settings of the methods of a name.',
    {
      name: { doc: 'The name, in which `*` stands for any text.' },
      propagation: {
        doc: 'What happens where a transaction is, or is not, under way.',
        values: ['REQUIRED', 'SUPPORTS', 'MANDATORY', 'REQUIRES_NEW', 'NOT_SUPPORTED', 'NEVER', 'NESTED'],
      },
      isolation: {
        doc: 'What it sees of other transactions.',
        values: ['DEFAULT', 'READ_UNCOMMITTED', 'READ_COMMITTED', 'REPEATABLE_READ', 'SERIALIZABLE'],
      },
      timeout: { doc: 'In seconds.' },
      'read-only': flag('The method writes nothing.'),
      'rollback-for': { doc: 'Parts of the names of exceptions that roll it back, separated by commas.' },
      'no-rollback-for': { doc: 'Parts of the names of exceptions that do not, separated by commas.' },
    },
    [],
    ' name="$1"/>',
  ),
  'tx:annotation-driven': element(
    "Applies Java's `@Transactional`.",
    {
      ...manager,
      mode: { doc: 'Through proxies, or by weaving classes.', values: ['proxy', 'aspectj'] },
      ...proxyTargetClass,
      order,
    },
    [],
    '/>',
  ),
  'tx:jta-transaction-manager': element("The server's JTA manager, as the bean `transactionManager`.", {}, [], '/>'),
};
