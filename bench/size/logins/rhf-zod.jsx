import { zodResolver } from '@hookform/resolvers/zod';
import { hookLogin } from './hook-login.jsx';
import { Credentials } from './zod-credentials.js';

export const Login = hookLogin({ resolver: zodResolver(Credentials) });
