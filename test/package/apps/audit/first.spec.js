import { Menu, Picker, show } from './components';

test('a menu is only shown', () => show(Menu));
test('a picker is pressed in its portal', () => show(Picker, '#far'));
