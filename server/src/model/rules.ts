export type Severity = 'error' | 'warning' | 'hint';

/** Every diagnostic code, with its default severity. */
export const RULES = {
  syntax: 'error',
  'invalid-definition': 'error',
  'unknown-class': 'error',
  'unchecked-class': 'hint',
  'abstract-class': 'error',
  'unknown-property': 'error',
  'readonly-property': 'error',
  'duplicate-property': 'error',
  'duplicate-bean': 'error',
  'unknown-bean': 'error',
  'unverified-bean': 'hint',
  'abstract-bean': 'error',
  'type-mismatch': 'error',
  'no-editor': 'error',
  'invalid-value': 'error',
  'constructor-mismatch': 'error',
  'unknown-method': 'error',
  'circular-reference': 'error',
  'ambiguous-autowire': 'error',
  'unknown-resource': 'error',
  'unknown-view': 'error',
  'nullable-path': 'warning',
  'missing-property': 'warning',
  'unknown-placeholder': 'warning',
  'unknown-message': 'warning',
  'invalid-message': 'warning',
  'message-arguments': 'warning',
  'duplicate-key': 'warning',
  encoding: 'warning',
  'empty-pointcut': 'warning',
  'stale-module': 'warning',
  deprecated: 'hint',
  'not-compilable': 'hint',
  limit: 'error',
} as const satisfies Record<string, Severity>;

export type Code = keyof typeof RULES;

export const isCode = (text: string): text is Code => Object.hasOwn(RULES, text);
