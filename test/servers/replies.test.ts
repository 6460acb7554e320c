// With RECORD=1, this also saves the replies for test/server/recorded-replies.test.ts.
import { writeFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { cases, errorsIn, RECORDED } from './cases.js';
import { startDjango } from './django.js';
import { startFastify } from './fastify.js';
import { startGraphQL } from './graphql.js';
import { startNest } from './nest.js';

const starters = {
  Fastify: () => startFastify({ allErrors: false }),
  'Fastify with allErrors': () => startFastify({ allErrors: true }),
  NestJS: startNest,
  'graphql-js': startGraphQL,
  'Django REST framework': startDjango,
};

const replies = {};
afterAll(() => void (process.env['RECORD'] && writeFileSync(RECORDED, `${JSON.stringify(replies, null, 2)}\n`)));

describe.each([...new Set(cases.map(({ server }) => server))])('%s', (name) => {
  let server;
  beforeAll(async () => void (server = await starters[name]()));
  afterAll(() => server?.close());

  test.each(cases.filter(({ server }) => server === name))('$id', async ({ id, route, order, errors }) => {
    const headers = { 'Content-Type': 'application/json' };
    const response = await fetch(server.origin + route, { method: 'POST', headers, body: JSON.stringify(order) });
    const text = await response.text();
    replies[id] = JSON.parse(text);
    expect(errorsIn(text)).toEqual(errors);
  });
});
