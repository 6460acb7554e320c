import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cases, errorsIn, RECORDED } from '../servers/cases.js';

const replies = JSON.parse(readFileSync(RECORDED, 'utf8'));

test.each(cases)('the recorded reply of $id', ({ id, errors }) => expect(errorsIn(replies[id])).toEqual(errors));
