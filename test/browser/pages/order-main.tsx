import { mount } from './mount.js';
import { OrderPage } from './order.js';

mount(<OrderPage {...JSON.parse(document.getElementById('order').dataset.props)} />);
