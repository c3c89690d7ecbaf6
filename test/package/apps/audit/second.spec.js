import { Menu, Minified, show } from './components';

test('a menu is pressed inside and outside', () => show(Menu, '.menu', 'body'));
test("a library's component is pressed outside", () => show(Minified, 'body'));
