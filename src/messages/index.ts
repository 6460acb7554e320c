export type { Bundle, Messages } from './bundle.js';
