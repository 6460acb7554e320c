import { validateValue } from 'bound-form';
import { loadRules } from 'bound-form/rules';

window.tryPattern = ({ regexp, flags, value }) => {
  const properties = { p: { type: 'String', constraints: [{ type: 'Pattern', regexp, flags }] } };
  const { models, warnings } = loadRules({ models: { M: { properties } } });
  return warnings[0]?.message ?? validateValue(models.M, 'p', value).length === 0;
};
