export const MAX_FILE_SIZE = 32 * 1024 * 1024;
export const MAX_NESTING = 200;
export const MAX_ENTITY_EXPANSION = 1024 * 1024;
/** A file with more faults than this is not worth listing further. */
export const MAX_SYNTAX_PROBLEMS = 1000;

/** Unwinds the XML parser from the place at which a limit was passed. */
export class LimitPassed extends Error {
  constructor(
    message: string,
    readonly start: number,
    readonly end: number,
  ) {
    super(message);
  }
}
