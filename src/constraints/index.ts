export { notNull } from './presence.js';
