/** Java's `{0,choice,0#none|1#one|1<{0} sacks}`, which the ICU parser lacks. */
import type { Piece } from '../formats/piece.js';

export interface Branch<Body> {
  readonly limit: number;
  /** Written with `<`: the limit itself belongs to the branch before. */
  readonly isExclusive: boolean;
  readonly body: Body;
}

/** A message cannot be read. The offsets are those of the whole message. */
export class MessageSyntaxError extends Error {
  override readonly name = 'MessageSyntaxError';

  constructor(
    reason: string,
    readonly start: number,
    readonly end: number,
  ) {
    super(reason);
  }
}

/** The stretches between the `|` of a choice, and where the choice ends. An apostrophe quotes as elsewhere in ICU. */
function splitBranches(text: string, from: number): { stretches: Piece[]; end: number } | undefined {
  const stretches: Piece[] = [];
  let [start, depth, isQuoted] = [from, 0, false];
  for (let at = from; at < text.length; at++) {
    const char = text[at];
    if (char === "'" && text[at + 1] === "'") at++;
    else if (char === "'") isQuoted = !isQuoted && '{}|'.includes(text[at + 1] ?? ' ');
    else if (isQuoted) continue;
    else if (char === '{') depth++;
    else if (char === '}' && depth > 0) depth--;
    else if (depth === 0 && (char === '|' || char === '}')) {
      stretches.push({ text: text.slice(start, at), start, end: at });
      if (char === '}') return { stretches, end: at + 1 };
      start = at + 1;
    }
  }
  return undefined;
}

function readBranch({ text, start, end }: Piece): Branch<Piece> {
  const at = text.search(/[#<≤]/);
  const written = text.slice(0, Math.max(at, 0)).trim();
  const limit = written === '' ? Number.NaN : Number(written.replace('∞', 'Infinity'));
  if (Number.isNaN(limit)) {
    throw new MessageSyntaxError(
      "each branch of a choice starts with a number and '#' or '<', as in 0#none|0<some",
      start,
      end,
    );
  }
  return { limit, isExclusive: text[at] === '<', body: { text: text.slice(at + 1), start: start + at + 1, end } };
}

/** Reads the choice whose `{` is at `start`, and whose type ends at `afterType`. */
export function readChoice(text: string, start: number, afterType: number): { branches: Branch<Piece>[]; end: number } {
  const comma = text.length - text.slice(afterType).trimStart().length;
  if (text[comma] !== ',') {
    throw new MessageSyntaxError('a choice needs branches, as in {0,choice,0#none|0<some}', start, afterType);
  }
  const split = splitBranches(text, comma + 1);
  if (!split) throw new MessageSyntaxError("the choice is not closed by '}'", start, afterType);
  // Java allows a '|' after the last branch.
  const stretches = split.stretches.filter(
    (piece, index, all) => index === 0 || index < all.length - 1 || piece.text.trim() !== '',
  );
  const branches = stretches.map(readBranch);
  for (const [index, { limit, isExclusive }] of branches.entries()) {
    const before = branches[index - 1];
    if (before && (limit < before.limit || (limit === before.limit && (before.isExclusive || !isExclusive)))) {
      throw new MessageSyntaxError('the limits of a choice must ascend', start, split.end);
    }
  }
  return { branches, end: split.end };
}

/** The last branch whose limit the number reaches, else the first. */
export const chooseBranch = <Body>(branches: readonly Branch<Body>[], value: number): Body | undefined =>
  (branches.findLast(({ limit, isExclusive }) => (isExclusive ? value > limit : value >= limit)) ?? branches[0])?.body;
