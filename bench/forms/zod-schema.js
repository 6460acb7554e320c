import * as z from 'zod';
import { byName, COLUMNS, MAX, MIN, REQUIRED, shortOrMissing, TOO_LONG } from './workload.js';

const text = () => z.string(REQUIRED).min(MIN, { error: shortOrMissing }).max(MAX, TOO_LONG);

export const flatSchema = (names) => z.object(byName(names, text));

export const listSchema = () => z.object({ rows: z.array(flatSchema(COLUMNS)) });
