export * as editors from './built-in.js';
export { ConversionError, type Editor } from './editor.js';
export { PlaceholderError } from '../formats/placeholders.js';
