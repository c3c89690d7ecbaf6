import { showPicker } from './showPicker';

showPicker(document.getElementById('app'));
