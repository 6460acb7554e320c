import { parseFormData } from 'bound-form';
import { setTimeout } from 'node:timers/promises';
import { Account } from './account.js';

const names = new Set(['admin', 'anna']);
const emails = new Set(['anna@example.com']);

/** GET /api/accounts?name=anna */
export async function GET(request: Request): Promise<Response> {
  const name = new URL(request.url).searchParams.get('name') ?? '';
  // Slow enough to see the field wait.
  await setTimeout(400);
  return Response.json({ free: !names.has(name) });
}

/** POST /api/accounts */
export async function POST(request: Request): Promise<Response> {
  const posted = await request.formData().catch(() => undefined);
  if (!posted) return new Response('Post a form.', { status: 400 });

  const { value, violations } = await parseFormData(Account, posted);
  // A violation also holds the refused value, which may be a password.
  const errors = violations.map(({ path, message }) => ({ path, message }));
  if (names.has(value.userName)) {
    errors.push({ path: 'userName', message: 'is taken' });
  }
  if (emails.has(value.email)) {
    errors.push({ path: 'email', message: 'already has an account' });
  }
  if (errors.length > 0) {
    return Response.json({ violations: errors }, { status: 422 });
  }

  const { userName, email, picture } = value;
  names.add(userName);
  emails.add(email);
  const upload = picture
    ? ` We got ${picture.name}, ${picture.size} bytes.`
    : '';
  return new Response(`Welcome, ${userName}.${upload}`, { status: 201 });
}
