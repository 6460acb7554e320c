export { Fragment as Theme } from 'react';
