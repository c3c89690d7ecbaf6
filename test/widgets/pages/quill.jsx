import Quill from 'quill';
import css from 'quill/dist/quill.snow.css';
import { EDITOR_SCENES } from './editorScenes';
import { addStyle, offer } from './show';

const startEditor = (element) => new Quill(element, { theme: 'snow', modules: { toolbar: ['bold'] } });

addStyle(css);
offer(EDITOR_SCENES, { startEditor });
