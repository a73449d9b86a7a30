import type { Analysis } from '../../resolve/analysis.js';
import { typeOfBean } from '../../resolve/beans/bean-types.js';
import type { Conversion, CustomEditor } from '../../resolve/values/conversions.js';
import { conversionOf } from '../../resolve/values/custom-editors.js';
import type { Site } from '../../resolve/findings.js';
import { bindingsOf, formsOf, isTemplate } from '../../resolve/web/templates.js';
import { alternativesOf } from '../../types/shapes.js';
import { placeOf, touches, type Place } from '../../base/text.js';
import type { Type } from '../../types/model.js';
import type { Target } from '../../contexts/bean-lookup.js';
import { declarationsOf, sitesAt, textOf, uniquePlaces } from '../sites.js';

export interface Destinations {
  /** The name that was asked about. */
  readonly origin: Place;
  readonly places: readonly Place[];
}

const startOf = (file: string): Place => ({ file, start: 0, end: 0 });

const namePlaceOf = ({ bean }: Target, name: string): Place =>
  placeOf(bean.file, bean.names.find(({ text }) => text === name) ?? bean.anchor);

export function customEditorsOf(conversion: Conversion | undefined): CustomEditor[] {
  if (conversion?.kind === 'custom') return [conversion.editor];
  if (conversion?.kind === 'union') return conversion.members.flatMap(customEditorsOf);
  if (conversion?.kind === 'tuple') return conversion.items.flatMap(customEditorsOf);
  if (conversion?.kind === 'array' || conversion?.kind === 'set') return customEditorsOf(conversion.item);
  return conversion?.kind === 'map' || conversion?.kind === 'record' ? customEditorsOf(conversion.value) : [];
}

function placesOfEditor(analysis: Analysis, site: Site, editor: CustomEditor): readonly Place[] {
  if ('class' in editor)
    return (editor.kind === 'class' ? editor.class : editor.class.staticType().member('fromText'))?.places() ?? [];
  const target = editor.kind === 'bean' ? editor.target : { bean: editor.bean, context: site.context };
  return (
    typeOfBean(analysis, target).exposed?.declaration()?.places() ?? [placeOf(target.bean.file, target.bean.anchor)]
  );
}

export function definitionsOf(analysis: Analysis, site: Site): readonly Place[] {
  switch (site.kind) {
    case 'bean': {
      const { settingsFile, settings } = analysis.configuration.projectFiles.project;
      const external = settingsFile
        ? settings.externalBeans.filter(({ text }) => text === site.name).map((name) => placeOf(settingsFile, name))
        : [];
      return site.targets.length > 0
        ? site.targets.map((target) => namePlaceOf(target, site.name))
        : [...site.aliases.map(({ file, alias }) => placeOf(file, alias)), ...external];
    }
    case 'view':
      return [...site.targets.map((target) => namePlaceOf(target, site.name)), ...site.files.map(startOf)];
    case 'file':
      return site.files.map(startOf);
    case 'placeholder':
    case 'message':
      return site.entries.map(({ file, key }) => placeOf(file, key));
    case 'literal': {
      const editors = customEditorsOf(conversionOf(analysis, site.context, site.type));
      return editors.length > 0
        ? editors.flatMap((editor) => placesOfEditor(analysis, site, editor))
        : (site.enumMember?.()?.places() ?? []);
    }
    case 'property': {
      const access = site.need === 'read' ? site.property?.read() : site.property?.write();
      return (access?.member ?? site.property?.members[0])?.places().slice(0, 1) ?? [];
    }
    default:
      return declarationsOf(site).flatMap((declared) => declared.places().slice(0, 1));
  }
}

function typesOf(analysis: Analysis, site: Site): (Type | undefined)[] {
  if (site.kind === 'bean' || site.kind === 'view')
    return site.targets.map((target) => typeOfBean(analysis, target).exposed);
  if (site.kind === 'property') return [site.property?.write()?.types[0] ?? site.property?.read()?.type];
  if (site.kind === 'class') return [site.lookup.kind === 'found' ? site.lookup.target.instanceType() : undefined];
  return [site.kind === 'parameter' ? site.parameter?.type : site.kind === 'literal' ? site.type : undefined];
}

/** For a collection, the type of its items: nobody wants to read `Array`. */
function placesOfType(type: Type): readonly Place[] {
  const shape = type.nonNullable().shape();
  const inner = 'item' in shape ? shape.item : 'key' in shape ? shape.value : type;
  const declared = inner.nonNullable().declaration();
  return (declared ? [declared] : alternativesOf(inner).flatMap((member) => member.declaration() ?? [])).flatMap(
    (one) => one.places().slice(0, 1),
  );
}

function destinations(sites: readonly Site[], placesOf: (site: Site) => readonly Place[]): Destinations | undefined {
  const [origin] = sites;
  return origin && { origin, places: uniquePlaces(sites.flatMap(placesOf)) };
}

/** The first segment of `bind('…')` leads to the controller that gives the form that object. */
function controllersAt(analysis: Analysis, path: string, offset: number): Destinations | undefined {
  const bindings = isTemplate(path) ? bindingsOf(textOf(analysis, path)) : [];
  const head = bindings.find((binding) => touches(binding.head, offset))?.head;
  if (!head) return undefined;
  const forms = formsOf(analysis, path).filter(({ name }) => name === head.text);
  return {
    origin: placeOf(path, head),
    places: uniquePlaces(forms.map(({ form }) => namePlaceOf(form, form.bean.name))),
  };
}

export const definitionAt = (analysis: Analysis, path: string, offset: number): Destinations | undefined =>
  destinations(sitesAt(analysis, path, offset), (site) => definitionsOf(analysis, site)) ??
  controllersAt(analysis, path, offset);

export const typeDefinitionAt = (analysis: Analysis, path: string, offset: number): Destinations | undefined =>
  destinations(sitesAt(analysis, path, offset), (site) =>
    typesOf(analysis, site).flatMap((type) => (type ? placesOfType(type) : [])),
  );
