/** The files that an `<import>` or an external entity brings in. */
import { expandPlaceholders, findPlaceholders, PlaceholderError } from '../../../runtime/src/formats/placeholders.js';
import { hasWildcard } from '../../../runtime/src/formats/resource-paths.js';
import { importNames, type Atom } from '../model/conditions.js';
import type { Import } from '../model/definitions.js';
import { folderOf, isWithin, joinPath } from '../base/paths.js';
import type { Imported } from './loading.js';
import type { ProjectFiles } from './project-files.js';
import { findResource } from './resource-paths.js';

export const definesBeans = (projectFiles: ProjectFiles, path: string): boolean =>
  path.endsWith('.beans.properties') || projectFiles.isBeanXml(path);

function findEntity(projectFiles: ProjectFiles, file: string, systemId: string): Imported {
  const path = joinPath(folderOf(file), systemId);
  // An entity that points anywhere else is never read.
  const isInside = !/^(?:[a-z][\w+.-]*:|\/)/i.test(systemId) && isWithin(projectFiles.project.root, path);
  return {
    files: isInside && projectFiles.files.isFile(path) ? [path] : [],
    isRequired: isInside,
    mayBeElsewhere: !isInside,
  };
}

/** Spring can also load Groovy, and XML whose root a namespace handler knows. Nor need a near file be the one meant. */
function isSurelyNoBeanFile(projectFiles: ProjectFiles, resource: string, path: string): boolean {
  if (!projectFiles.project.language.conventions.hasUnseenFiles) return true;
  if (!path.endsWith('.xml') || resource.startsWith('classpath')) return false;
  const [root] = projectFiles.document(path)?.xml(false).roots ?? [];
  return !root || root.namespace === '';
}

function findFixed(projectFiles: ProjectFiles, file: string, resource: string): Imported {
  const found = findResource(projectFiles, file, resource);
  const files = found.files.filter((path) => definesBeans(projectFiles, path));
  // A wildcard may sweep up other files.
  const other = hasWildcard(resource) ? undefined : found.files.find((path) => !files.includes(path));
  const stranger = other !== undefined && isSurelyNoBeanFile(projectFiles, resource, other) ? other : undefined;
  return {
    files,
    stranger,
    isRequired: stranger !== undefined || (found.isRequired && found.files.length === 0),
    mayBeElsewhere: found.mayBeElsewhere || (other !== undefined && stranger === undefined),
  };
}

/** What a path with placeholders names if the start says nothing. */
export function defaultOf(resource: string): string | undefined {
  try {
    return expandPlaceholders(resource, () => undefined);
  } catch (error) {
    if (error instanceof PlaceholderError) return undefined;
    throw error;
  }
}

/** The paths of the bean files that a path with placeholders could name, as they would be written. */
function candidatesFor(projectFiles: ProjectFiles, file: string, resource: string): string[] {
  const pattern = findPlaceholders(resource).reduceRight(
    (text, { start, end }) => `${text.slice(0, start)}*${text.slice(end)}`,
    resource,
  );
  const fixed = /^(?:[^*]*[/:])?/.exec(pattern)?.[0] ?? '';
  const segments = pattern.slice(fixed.length).split('/');
  // Every file beside this one would fit `${stage}.xml`, whatever it is for.
  const fitsAnything = !fixed.includes('/') && /^\*+(?:\.xml)?$/.test(segments.join('/'));
  if (fitsAnything || pattern.includes('**') || /[*?]/.test(defaultOf(resource) ?? '')) return [];
  return findFixed(projectFiles, file, pattern)
    .files.filter((path) => path !== file)
    .map((path) => fixed + path.split('/').slice(-segments.length).join('/'));
}

/** Only the start-up options and the environment fill these placeholders in, so any file that fits may be the one. */
function findVariable(projectFiles: ProjectFiles, file: string, resource: string): Imported {
  const { hasUnseenValues } = projectFiles.project.language.conventions;
  const byDefault = defaultOf(resource);
  const paths = [
    ...(byDefault === undefined ? [] : [byDefault]),
    ...(hasUnseenValues ? [] : candidatesFor(projectFiles, file, resource)),
  ];
  const choices = new Map<string, Atom>();
  for (const path of paths) {
    for (const found of findFixed(projectFiles, file, path).files)
      if (!choices.has(found)) choices.set(found, importNames(resource, path, path === byDefault));
  }
  const isLost = choices.size === 0;
  const isRequired =
    !hasUnseenValues && isLost && byDefault !== undefined && findFixed(projectFiles, file, byDefault).isRequired;
  return {
    files: [...choices.keys()],
    choices,
    isRequired,
    mayBeElsewhere: hasUnseenValues || (isLost && !isRequired),
  };
}

export function findImport(projectFiles: ProjectFiles, file: string, { resource, isEntity }: Import): Imported {
  const find = isEntity ? findEntity : findPlaceholders(resource.text).length > 0 ? findVariable : findFixed;
  return find(projectFiles, file, resource.text);
}
