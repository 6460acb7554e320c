export { readServerErrors } from './read-server-errors.js';
export { parseFormData, type FormDataSettings } from './parse-form-data.js';
