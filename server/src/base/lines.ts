/** From 0, in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Lines {
  positionAt(offset: number): Position;
  offsetAt(position: Position): number;
  /** Without its line break. */
  lineText(line: number): string;
}

export function indexLines(text: string): Lines {
  const starts = [0];
  for (const { index, 0: lineBreak } of text.matchAll(/\r\n?|\n/g)) starts.push(index + lineBreak.length);
  function lineText(line: number): string {
    const next = starts[line + 1];
    const end = next === undefined ? text.length : next - (text.startsWith('\r\n', next - 2) && next >= 2 ? 2 : 1);
    return text.slice(starts[line] ?? text.length, end);
  }
  return {
    lineText,
    positionAt(offset: number): Position {
      let line = 0;
      for (let high = starts.length - 1; line < high;) {
        const middle = (line + high + 1) >> 1;
        if ((starts[middle] ?? 0) <= offset) line = middle;
        else high = middle - 1;
      }
      return { line, character: offset - (starts[line] ?? 0) };
    },
    offsetAt: ({ line, character }) => (starts[line] ?? text.length) + Math.min(character, lineText(line).length),
  };
}

export function lineStartAt(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

/** The white space before an offset, if nothing else precedes it on its line. */
export function indentBefore(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || text[start - 1] === '\n' || text[start - 1] === '\r' ? text.slice(start, offset) : undefined;
}

export const lineBreakOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';
