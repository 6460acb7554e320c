import { render, screen } from '@testing-library/react';
import { model, number } from 'bound-form';
import { Input, useBoundForm } from 'bound-form/react';
import { expect, onTestFinished, test, vi } from 'vitest';

const Parcel = model({ weight: number() });

function ParcelForm() {
  return <Input of={useBoundForm(Parcel, { initial: { weight: 1.5 } }).fields.weight} />;
}

test.each([
  ['C', '1.5'],
  ['POSIX', '1.5'],
  ['', '1.5'],
  ['de-DE@posix', '1,5'],
  ['de-CH', '1.5'],
  ['ar-EG-u-nu-arab', '١٫٥'],
])('a browser whose language is "%s" shows %s', (language, text) => {
  const spy = vi.spyOn(navigator, 'language', 'get').mockReturnValue(language);
  onTestFinished(() => spy.mockRestore());
  render(<ParcelForm />);
  expect(screen.getByRole('textbox')).toHaveValue(text);
});
