/** The output of `check` for programs. */
import type { Diagnostic } from '../checks/diagnostic.js';
import type { Coverage } from '../features/project/coverage.js';
import { RULE_DESCRIPTIONS } from '../model/rule-descriptions.js';
import { RULES } from '../model/rules.js';
import type { Lines } from '../base/lines.js';
import type { Place } from '../base/text.js';
import { displayPath } from './session.js';

export interface CheckOutput {
  readonly diagnostics: readonly Diagnostic[];
  readonly fileCount: number;
  readonly coverage?: Coverage | undefined;
  readonly version: string;
  /** Why the check is incomplete, beside the files that a `limit` diagnostic names. */
  readonly failures?: readonly string[];
  readonly linesOf: (file: string) => Lines;
}

export interface Located {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** From 1, in UTF-16 units, with an exclusive end. */
export function locate({ linesOf }: Pick<CheckOutput, 'linesOf'>, { file, start, end }: Place): Located {
  const [from, to] = [linesOf(file).positionAt(start), linesOf(file).positionAt(end)];
  return {
    file: displayPath(file),
    line: from.line + 1,
    column: from.character + 1,
    endLine: to.line + 1,
    endColumn: to.character + 1,
  };
}

export function formatJson(output: CheckOutput): string {
  const diagnostics = output.diagnostics.map((found) => ({
    ...locate(output, found),
    severity: found.severity,
    code: found.code,
    message: found.message,
  }));
  return `${JSON.stringify({ diagnostics }, undefined, 2)}\n`;
}

export function formatSarif(output: CheckOutput): string {
  const levels = { error: 'error', warning: 'warning', hint: 'note' };
  const locationOf = (place: Place): object => {
    const { file, line, column, endLine, endColumn } = locate(output, place);
    const artifactLocation = { uri: file.split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' };
    return {
      physicalLocation: { artifactLocation, region: { startLine: line, startColumn: column, endLine, endColumn } },
    };
  };
  // SARIF reads square brackets as links, and braces as arguments.
  const messageOf = (text: string): object => ({ text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') });
  const rules = Object.entries(RULES).map(([id, severity]) => {
    const [fault = id, remedy = ''] = RULE_DESCRIPTIONS[id] ?? [];
    return {
      id,
      shortDescription: { text: fault },
      fullDescription: { text: `${fault} ${remedy}` },
      help: { text: `${remedy} See '${id}' in Beanlens's docs/rules.md.` },
      defaultConfiguration: { level: levels[severity] },
    };
  });
  const unread = output.diagnostics.filter(({ code }) => code === 'limit');
  const failures = [
    ...(output.failures ?? []),
    ...unread.map(({ file, message }) => `${displayPath(file)}: ${message}`),
  ];
  const invocation = {
    executionSuccessful: failures.length === 0,
    toolExecutionNotifications: failures.map((text) => ({ level: 'error', message: messageOf(text) })),
  };
  const results = output.diagnostics.map((found) => ({
    ruleId: found.code,
    ruleIndex: rules.findIndex(({ id }) => id === found.code),
    level: levels[found.severity],
    message: messageOf(found.message),
    locations: [locationOf(found)],
    relatedLocations: found.related?.map((related, id) => ({
      id,
      ...locationOf(related),
      message: messageOf(related.message),
    })),
  }));
  const run = {
    tool: { driver: { name: 'Beanlens', version: output.version, rules } },
    invocations: [invocation],
    columnKind: 'utf16CodeUnits',
    results,
  };
  return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, undefined, 2)}\n`;
}

export function formatGithub(output: CheckOutput): string {
  const commands = { error: 'error', warning: 'warning', hint: 'notice' };
  const escaped = (text: string, special: RegExp): string =>
    text.replace(special, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
  return output.diagnostics
    .map((found) => {
      const { file, line, column, endLine, endColumn } = locate(output, found);
      // GitHub refuses columns on an annotation that spans lines.
      const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
      const properties = `file=${escaped(file, /[%\r\n:,]/g)},line=${line},endLine=${endLine}${columns},title=${found.code}`;
      return `::${commands[found.severity]} ${properties}::${escaped(found.message, /[%\r\n]/g)}\n`;
    })
    .join('');
}
