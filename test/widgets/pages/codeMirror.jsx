import { EditorView } from '@codemirror/view';
import { EDITOR_SCENES } from './editorScenes';
import { offer } from './show';

offer(EDITOR_SCENES, { startEditor: (parent) => new EditorView({ parent, doc: 'let price;' }) });
