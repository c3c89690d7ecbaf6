import { Menu, Picker, show, Sidebar } from './components';

test('a menu is only shown', () => show(Menu));
test('a menu in a sidebar is only shown', () => show(Sidebar));
test('a picker is pressed in its portal', () => show(Picker, '#far'));
