export type PropertyErrorCode =
  | 'invalidPath'
  | 'unknownProperty'
  | 'notReadable'
  | 'notWritable'
  | 'emptyInPath'
  | 'outOfBounds'
  | 'typeMismatch'
  | 'methodInvocation'
  | 'propertyVeto';

/** A property could not be read or written. */
export class PropertyError extends Error {
  override readonly name = 'PropertyError';

  constructor(
    readonly code: PropertyErrorCode,
    readonly path: string,
    /** The message without the path. */
    readonly reason: string,
    options?: { readonly cause?: unknown },
  ) {
    super(`Property '${path}': ${reason}`, options);
  }
}

/** All that failed in a bulk update. The other values were set. */
export class PropertyBatchError extends Error {
  override readonly name = 'PropertyBatchError';

  constructor(readonly errors: readonly PropertyError[]) {
    super(errors.map((error) => error.message).join('\n'));
  }
}

export const reasonOf = (thrown: unknown): string => (thrown instanceof Error ? thrown.message : String(thrown));

/** Runs the user's getter, setter or constructor. */
export function invokeFor<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (cause) {
    throw new PropertyError('methodInvocation', path, reasonOf(cause), { cause });
  }
}
