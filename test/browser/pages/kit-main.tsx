import { BookingForm } from 'booking';
import { StrictMode } from 'react';
import { mount } from './mount.js';
import { record } from './probe.js';

mount(
  <StrictMode>
    <BookingForm onBook={record} />
  </StrictMode>,
);
