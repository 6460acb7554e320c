export { readServerErrors, type ServerError } from './read-server-errors.js';
export { parseFormData, type FormDataSettings } from './parse-form-data.js';
