/** Hands each finding to the rules of its family. */
import type { Analysis } from '../resolve/analysis.js';
import type { Findings, Site } from '../resolve/findings.js';
import { checkClassSite } from './rules/classes.js';
import { asUnproven, type Diagnostic } from './diagnostic.js';
import { checkFault } from './rules/faults.js';
import { checkAttributes, checkInjection } from './rules/injections.js';
import { checkMethodSite, checkParameterSite } from './rules/methods.js';
import { checkPropertySite } from './rules/properties.js';
import { checkBeanSite } from './rules/references.js';
import { checkFileSite, checkKeySite, checkViewSite } from './rules/resources.js';
import { checkAdviceFault, checkPointcutSite } from './rules/advice.js';

function checkSite(analysis: Analysis, site: Site): Diagnostic[] {
  switch (site.kind) {
    case 'bean':
      return checkBeanSite(analysis, site);
    case 'class':
      return checkClassSite(analysis, site);
    case 'property':
      return checkPropertySite(analysis, site);
    case 'method':
      return checkMethodSite(analysis, site);
    case 'parameter':
      return checkParameterSite(analysis, site);
    case 'placeholder':
    case 'message':
      return checkKeySite(analysis, site);
    case 'view':
      return checkViewSite(analysis, site);
    case 'file':
      return checkFileSite(analysis, site);
    case 'pointcut':
      return checkPointcutSite(analysis, site);
    case 'attributes':
      return checkAttributes(site);
    case 'literal':
      return [];
  }
}

export function checkFindings(analysis: Analysis, { sites, injections, faults }: Findings): Diagnostic[] {
  const found: Diagnostic[] = [];
  const add = (isUnproven: boolean, diagnostics: readonly Diagnostic[]): void => {
    for (const one of diagnostics) found.push(isUnproven ? asUnproven(one) : one);
  };
  for (const site of sites) add(site.isUnproven && site.kind === 'property', checkSite(analysis, site));
  for (const injection of injections) add(injection.isUnproven, checkInjection(analysis, injection));
  for (const fault of faults)
    if (fault.kind === 'advice') add(false, checkAdviceFault(analysis, fault, fault.fault));
    else if (fault.kind !== 'not-compilable' || analysis.conventions.isCompiled)
      add(fault.isUnproven, checkFault(fault));
  return found;
}
