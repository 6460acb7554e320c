import { schemaLogin } from './schema-login.jsx';
import { Credentials } from './valibot-credentials.js';

export const Login = schemaLogin(Credentials);
