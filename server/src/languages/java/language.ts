import type { Language } from '../../types/language.js';
import { conventions } from './conventions.js';

export const java: Language = { name: 'Java', conventions };
