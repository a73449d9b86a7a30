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
