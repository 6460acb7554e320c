// The schemas are those of react-hook-form with zod.
import { fromSchema } from 'bound-form/schema';
import * as z from 'zod';
import { flatSchema, listSchema } from '../zod-schema.js';
import * as forms from './bound-form.jsx';

export const flatForm = (names) => forms.flatForm(names, { Flat: fromSchema(flatSchema(names)) });

export const listForm = () => forms.listForm({ List: fromSchema(listSchema()) });

export const tableModel = () => fromSchema(z.object({ rows: listSchema().shape.rows.min(1) }));
