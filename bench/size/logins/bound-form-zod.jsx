import { schemaLogin } from './schema-login.jsx';
import { Credentials } from './zod-credentials.js';

export const Login = schemaLogin(Credentials);
