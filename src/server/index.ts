export {};
export { readServerErrors, type ServerError } from './read-server-errors.js';
