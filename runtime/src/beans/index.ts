export * from './descriptions.js';
export {
  addPropertyListener,
  changeProperty,
  PropertyVetoError,
  type PropertyChangeEvent,
  type PropertyChangeListener,
  type PropertyListener,
  type VetoableChangeListener,
} from './listeners.js';
export { BeanWrapper, type BeanWrapperOptions, type PropertyValues } from './bean-wrapper.js';
export { PropertyBatchError, PropertyError, type PropertyErrorCode } from './property-error.js';
