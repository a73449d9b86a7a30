import './globals.js';

export * from './markers.js';
export * from './editors/index.js';
export * from './beans/index.js';
export * from './binding/index.js';
export * from './context/index.js';
export * from './web/index.js';
