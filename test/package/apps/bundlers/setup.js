import 'react-onclickoutside/find-dom-node';
