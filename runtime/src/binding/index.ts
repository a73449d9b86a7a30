export { Bindable, type BindableType } from './bindable.js';
export { Binder, type PropertySource } from './binder.js';
export { DataBinder, type DataBinderOptions } from './data-binder.js';
export { BindError, Errors, type FieldError, type ObjectError, type Validator } from './errors.js';
export { resolveMessage, type MessageLookup, type Resolvable } from './messages.js';
