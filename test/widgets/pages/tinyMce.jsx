import tinymce from 'tinymce';
import 'tinymce/icons/default';
import 'tinymce/models/dom';
import css from 'tinymce/skins/ui/oxide/skin.min.css';
import 'tinymce/themes/silver';
import { EDITOR_SCENES } from './editorScenes';
import { addStyle, offer } from './show';

function forwardEscape(frame) {
  frame.contentWindow.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') frame.dispatchEvent(new KeyboardEvent('keydown', event));
  });
}

async function startEditor(target, { forwardsEscape }) {
  const [editor] = await tinymce.init({
    target,
    height: 200,
    skin: false,
    content_css: false,
    menubar: false,
    statusbar: false,
    toolbar: 'bold',
  });
  if (forwardsEscape) forwardEscape(editor.iframeElement);
  return editor;
}

addStyle(css);
offer(EDITOR_SCENES, { startEditor });
