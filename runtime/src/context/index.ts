export type * from './application-context.js';
export { BeanError, NoSuchBeanError, NoSuchMessageError } from './errors.js';
export * from './events.js';
