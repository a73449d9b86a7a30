/** `empty-pointcut`, and words for the faults of advice and of lookup methods. */
import { unique } from '../../base/collections.js';
import { nearest } from '../../base/nearest.js';
import { placeOf, trimText } from '../../base/text.js';
import { describeBean } from '../../model/definitions.js';
import type { AdviceFault } from '../../resolve/advice/faults.js';
import { ancestorNamesIn, maySelectUnseen, selectionsIn } from '../../resolve/advice/join-points.js';
import type { Analysis } from '../../resolve/analysis.js';
import { isAsync, signaturesOf } from '../../resolve/beans/classes.js';
import type { Finding, SiteOf } from '../../resolve/findings.js';
import type { ResolvedBean } from '../../resolve/resolved.js';
import { capitalize, diagnostic, inBean, listOf, quote, subjectOf, type Diagnostic } from '../diagnostic.js';
import { suggestClass } from './classes.js';
import { fitsGlob, hasWildcard } from '../../resolve/advice/matching.js';
import type { Method } from '../../types/model.js';

/** A pointcut may name an ancestor that `class` could not. */
const isUnexported = (analysis: Analysis, { context }: Finding, name: string): boolean =>
  ancestorNamesIn(analysis, context).has(name.replace(/[#$]/g, '.'));

/** A misspelt class is at fault even where the rest of the pointcut selects something. */
function checkOwners(analysis: Analysis, site: SiteOf<'pointcut'>): Diagnostic[] {
  const { pointcut, file } = site;
  return pointcut.owners.flatMap((owner) => {
    const name = owner.text;
    // Without a package it may be a type that needs none.
    const lookup = /[.#]/.test(name) ? analysis.findClass(name, file) : undefined;
    if (lookup?.kind !== 'missing' || isUnexported(analysis, site, name)) return [];
    const message = `No method is selected here, as there is no class ${quote(name)}: ${lookup.reason}.`;
    const suggestion = lookup.meant ?? suggestClass(analysis, { name, file, use: 'named' });
    return [diagnostic(placeOf(file, owner), 'empty-pointcut', message, { suggestion })];
  });
}

/** The usual surprise: the class has the method, and an ancestor declares it. */
function inheritanceNote(analysis: Analysis, { pointcut, file }: SiteOf<'pointcut'>): string {
  for (const { owner, name } of pointcut.methods) {
    const lookup = hasWildcard(owner) ? undefined : analysis.findClass(owner, file);
    const type = lookup?.kind === 'found' ? lookup.target.instanceType() : undefined;
    const methods = type?.methods((one) => fitsGlob(name, one)) ?? [];
    const isInherited = (method: Method): boolean =>
      method.declarers()[0]?.declaration()?.key !== type?.declaration()?.key;
    const [first] = methods;
    if (first && methods.every(isInherited))
      return ` ${quote(owner)} only inherits ${quote(first.member.name)}: name the class that declares it, or use bean(…).`;
  }
  return '';
}

export function checkPointcutSite(analysis: Analysis, site: SiteOf<'pointcut'>): Diagnostic[] {
  const { matcher } = site.pointcut;
  if (!matcher || !site.isCertain || !analysis.hasTypes) return [];
  const isEmpty = selectionsIn(analysis, matcher, site.context).next().done;
  const misspelt = checkOwners(analysis, site);
  if (misspelt.length > 0 || !isEmpty || maySelectUnseen(analysis, matcher, site.context)) return misspelt;
  return [
    diagnostic(
      placeOf(site.file, trimText(site.pointcut.written)),
      'empty-pointcut',
      `This pointcut matches no method of any bean in ${site.context.name}.${inheritanceNote(analysis, site)}`,
    ),
  ];
}

/** Advice that comes before the method can only be waited for by giving the caller a promise. */
export function checkAsyncAdvice(analysis: Analysis, { adviser, definition, context }: ResolvedBean): Diagnostic[] {
  return (adviser?.advice ?? []).flatMap(({ kind, method, written, pointcuts }) => {
    const signatures = method ? signaturesOf(method) : [];
    if (!written || kind.startsWith('after') || signatures.length === 0 || !signatures.every(isAsync)) return [];
    const plain = pointcuts
      .flatMap(({ pointcut: { matcher } }) => (matcher ? [...selectionsIn(analysis, matcher, context)] : []))
      .filter(({ isSure, method: { signature } }) => isSure && !isAsync(signature))
      .filter(({ method: { signature } }) => !signature.returnType().isAny)
      .map(({ target, method: { member } }) => `${target.bean.name}.${member.name}`);
    if (plain.length === 0) return [];
    const message = `${quote(written.text)} is async, so the callers of ${listOf(unique(plain))} get a promise that they do not expect. Narrow the pointcut, as with execution(async * *(..)).`;
    return [diagnostic(placeOf(definition.file, written), 'type-mismatch', message, { severity: 'warning' })];
  });
}

export function checkAdviceFault({ conventions }: Analysis, at: Finding, fault: AdviceFault): Diagnostic[] {
  switch (fault.is) {
    case 'malformed': {
      const { message, suggestion, isTolerated } = fault.problem;
      const severity = isTolerated && !conventions.isCompiled ? 'warning' : 'error';
      return [diagnostic(at, 'syntax', `This is not a pointcut: ${message}.`, { suggestion, severity })];
    }
    case 'no-pointcut':
      return [diagnostic(at, 'type-mismatch', `${quote(fault.name)} is no pointcut; name an <aop:pointcut>.`)];
    case 'no-advice':
      return [diagnostic(at, 'type-mismatch', `${quote(fault.name)} is no interceptor, so it cannot give advice.`)];
    case 'assumed-bean': {
      const message = `No bean is named ${quote(fault.name)}, which is meant where 'transaction-manager' is left out.`;
      const { openedBy } = at.context;
      return [
        openedBy === undefined
          ? diagnostic(at, 'unknown-bean', message)
          : diagnostic(at, 'unverified-bean', `${message} It may come from ${openedBy}.`),
      ];
    }
    case 'no-parameter':
      return [
        diagnostic(at, 'unknown-method', `${quote(fault.method)} has no parameter ${quote(fault.name)}.`, {
          suggestion: nearest(fault.name, fault.names),
          severity: conventions.keepsParameterNames ? 'error' : 'warning',
        }),
      ];
    case 'unbound-parameter': {
      const message = `Nothing is given to the parameter ${quote(fault.name)} of ${quote(fault.method)}: advice takes the call, and what 'returning' or 'throwing' names.`;
      return [diagnostic(at, 'unknown-method', message)];
    }
    case 'no-join-point': {
      const message = `The parameter ${quote(fault.name)} of ${quote(fault.method)} is given the call, but takes ${fault.type.text()}. Declare it as a JoinPoint, or name it in 'returning' or 'throwing'.`;
      return [diagnostic(at, 'type-mismatch', message)];
    }
    case 'lookup-on-factory': {
      const message = `A lookup method needs a bean that is made with its class's constructor${inBean(at)}.`;
      return [diagnostic(at, 'invalid-definition', message)];
    }
    case 'nothing-to-look-up':
      return [diagnostic(at, 'unknown-bean', `No bean fits ${subjectOf(at)}, which returns ${fault.type.text()}.`)];
    case 'still-abstract': {
      const bean = capitalize(at.bean ? describeBean(at.bean) : 'this');
      const message = `${bean} has no lookup method for ${listOf(fault.members)}, which ${quote(fault.className)} leaves abstract.`;
      return [diagnostic(at, 'abstract-class', message)];
    }
  }
}
