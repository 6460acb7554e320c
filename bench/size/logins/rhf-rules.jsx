import { hookLogin } from './hook-login.jsx';

export const Login = hookLogin({
  rules: {
    email: { required: 'Required', pattern: { value: /^[^@\s]+@\S+$/, message: 'Not an address' } },
    password: { required: 'Required', minLength: { value: 8, message: 'Too short' } },
  },
});
