export { attributesCsv } from './attributes.js';
export { array, map, record, set, tuple, union } from './composites.js';
export * from './scalars.js';
