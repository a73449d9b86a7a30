export const messageOf = (cause: unknown): string => (cause instanceof Error ? cause.message : String(cause));

export class NoSuchBeanError extends Error {
  override readonly name = 'NoSuchBeanError';

  constructor(
    readonly beanName: string,
    relation = 'named',
  ) {
    super(`There is no bean ${relation} '${beanName}'`);
  }
}

export class NoSuchMessageError extends Error {
  override readonly name = 'NoSuchMessageError';

  constructor(
    readonly code: string,
    readonly locale: string,
  ) {
    super(`There is no message '${code}' for the locale ${locale}`);
  }
}

/** Where a bean is defined. The file is relative to the project. */
export interface BeanOrigin {
  readonly name: string;
  readonly file: string;
  readonly line: number;
}

/** Creating or destroying a bean failed. What was thrown is the `cause`. */
export class BeanError extends Error {
  override readonly name = 'BeanError';
  readonly beanName: string;
  readonly file: string;
  readonly line: number;

  /** `origins` say where the values of the property's placeholders came from. */
  constructor(
    action: 'create' | 'destroy',
    { name, file, line }: BeanOrigin,
    cause: unknown,
    property?: string,
    origins: readonly string[] = [],
  ) {
    const place = property === undefined ? '' : `, at '${property}'`;
    const from = origins.length > 0 ? ` (${origins.join('; ')})` : '';
    super(`Cannot ${action} bean '${name}' (${file}:${line})${place}: ${messageOf(cause)}${from}`, { cause });
    this.beanName = name;
    this.file = file;
    this.line = line;
  }
}
