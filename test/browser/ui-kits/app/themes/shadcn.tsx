import './tailwind.css';

export { Fragment as Theme } from 'react';
