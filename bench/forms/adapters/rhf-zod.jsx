import { zodResolver } from '@hookform/resolvers/zod';
import { flatHookForm, listHookForm } from '../hook-form.jsx';
import { flatSchema, listSchema } from '../zod-schema.js';

export const flatForm = (names) => flatHookForm(names, { resolver: zodResolver(flatSchema(names)) });

export const listForm = () => listHookForm({ resolver: zodResolver(listSchema()) });
