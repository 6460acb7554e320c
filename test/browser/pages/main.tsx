import { App } from './app.js';
import { mount } from './mount.js';

mount(<App {...JSON.parse(new URLSearchParams(location.search).get('props'))} />);
