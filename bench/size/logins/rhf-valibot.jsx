import { valibotResolver } from '@hookform/resolvers/valibot';
import { hookLogin } from './hook-login.jsx';
import { Credentials } from './valibot-credentials.js';

export const Login = hookLogin({ resolver: valibotResolver(Credentials) });
