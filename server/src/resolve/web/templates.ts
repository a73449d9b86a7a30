/** `bind('…')` and `message('…')` in the templates that the configuration shows. */
import type { BeanDefinition, BeanFile } from '../../model/definitions.js';
import { addTo, reachable } from '../../base/collections.js';
import { nearest } from '../../base/nearest.js';
import { folderOf, joinPath } from '../../base/paths.js';
import { sliceText, textAt, type Text } from '../../base/text.js';
import type { Target } from '../../contexts/bean-lookup.js';
import type { Context } from '../../contexts/context.js';
import { bundleVariantsOf, findResource, webRootOf } from '../../contexts/resource-paths.js';
import { addFault, remembered, scopeOf, type Analysis } from '../analysis.js';
import { noFindings, type Findings } from '../findings.js';
import { mergedOf } from '../inheritance.js';
import { addMessageSite, commandTypeOf, propertyNamed } from './markers.js';
import { walkPath } from '../values/paths.js';
import { findView, viewNamesOf } from './web-names.js';

interface Showing {
  readonly context: Context;
  /** The controller whose form it is. */
  readonly form?: Target;
}

const CODE = /<%[^]*?(?:%>|$)/g;
const callPattern = (names: string): RegExp =>
  new RegExp(
    `(?<![\\w$.])(?:it\\.)?(?:${names})\\(\\s*(['"\`])([^'"\`\\\\\\n]*)(?:\\1\\s*[,)]|(?=\\s*$)|(?=\\s*%>))`,
    'gm',
  );

export const isTemplate = (path: string): boolean => path.endsWith('.eta');

/** The first argument of each call, where that is a plain string. */
function literalsPassedTo(names: string, source: string): Text[] {
  const pattern = callPattern(names);
  return [...source.matchAll(CODE)].flatMap((code) =>
    [...code[0].matchAll(pattern)].flatMap(({ index, 0: whole, 1: quote = '', 2: text = '' }) =>
      text.includes('${') ? [] : [textAt(text, code.index + index + whole.indexOf(quote) + 1)],
    ),
  );
}

const textOf = (analysis: Analysis, target: Target, ...names: string[]): { file: string; text: string } | undefined => {
  const property = propertyNamed(analysis, target, ...names);
  return property?.value.kind === 'text' ? { file: property.file, text: property.value.text.text } : undefined;
};

function includedBy({ configuration: { projectFiles } }: Analysis, template: string): string[] {
  return literalsPassedTo('include|includeAsync|layout', projectFiles.document(template)?.text ?? '').flatMap(
    ({ text }) => {
      const path = joinPath(
        text.startsWith('/') ? webRootOf(projectFiles, template) : folderOf(template),
        isTemplate(text) ? text : `${text}.eta`,
      );
      return projectFiles.files.isFile(path) ? [path] : [];
    },
  );
}

function templatesOfView(analysis: Analysis, context: Context, name: string): Iterable<string> {
  const { projectFiles } = analysis.configuration;
  const { targets, files } = findView(analysis, context, name);
  const named = targets.flatMap((target) => {
    const url = textOf(analysis, target, 'url');
    return url
      ? findResource(projectFiles, url.file, url.text).files.flatMap((file) =>
          bundleVariantsOf(projectFiles.files, file),
        )
      : [];
  });
  return reachable([...files, ...named].filter(isTemplate), (template) => includedBy(analysis, template));
}

const mayShowForm = ({ parent, properties }: BeanDefinition): boolean =>
  parent !== undefined || properties.some(({ path }) => path.text === 'formView');

const mayHaveForms = ({ beans }: BeanFile): boolean => beans.some(mayShowForm);

/** Each template that a view leads to, and who shows it. */
export const showingsByTemplate = remembered((analysis): ReadonlyMap<string, readonly Showing[]> => {
  const showings = new Map<string, Showing[]>();
  const { configuration } = analysis;
  for (const context of analysis.conventions.rendersViews ? configuration.contexts : []) {
    if (configuration.resourcesOf(context).resourceBeans.some(({ kind }) => kind.endsWith('-views'))) {
      for (const name of viewNamesOf(analysis, context))
        for (const template of templatesOfView(analysis, context, name)) addTo(showings, template, { context });
    }
    const files = context
      .filesWhere(mayHaveForms)
      .filter(({ path }) => configuration.contextsOf(path).includes(context));
    for (const bean of files.flatMap(({ beans }) => beans.filter(mayShowForm))) {
      const form = { bean, context };
      const formView = mergedOf(analysis, form).isAbstract ? undefined : textOf(analysis, form, 'formView');
      for (const template of formView ? templatesOfView(analysis, context, formView.text) : [])
        addTo(showings, template, { context, form });
    }
  }
  return showings;
});

/** The controllers whose form a template is, each with the name of its object. */
export const formsOf = (analysis: Analysis, file: string): { form: Target; name: string }[] =>
  (showingsByTemplate(analysis).get(file) ?? []).flatMap(({ form }) =>
    form ? [{ form, name: textOf(analysis, form, 'commandName', 'beanName')?.text ?? 'command' }] : [],
  );

/** The path of each `bind('…')`, and its first segment. */
export const bindingsOf = (source: string): { path: Text; head: Text }[] =>
  literalsPassedTo('bind', source).map((path) => ({ path, head: sliceText(path, 0, path.text.search(/\.|$/)) }));

export function resolveTemplate(analysis: Analysis, file: string): Findings {
  const findings = noFindings();
  const source = analysis.configuration.projectFiles.document(file)?.text ?? '';
  const showings = showingsByTemplate(analysis).get(file) ?? [];
  const forms = formsOf(analysis, file);
  for (const { path, head } of bindingsOf(source)) {
    const dot = head.text.length;
    const matching = forms.filter(({ name }) => name === head.text);
    for (const { form, name } of matching.length > 0 ? matching : forms) {
      const scope = { ...scopeOf(analysis, form.context, file, form.bean), slot: 'the form', findings };
      if (name === head.text && dot < path.text.length)
        walkPath(scope, sliceText(path, dot + 1), commandTypeOf(analysis, form), 'either');
      // The model may hold other objects, so only a near miss is a proof.
      else if (nearest(head.text, [name], 2))
        addFault(scope, head, { kind: 'wrong-command', name: head.text, commandName: name });
    }
  }
  for (const context of new Set(showings.map((showing) => showing.context))) {
    for (const code of literalsPassedTo('message', source))
      addMessageSite({ ...scopeOf(analysis, context, file), findings }, code, false);
  }
  return findings;
}
