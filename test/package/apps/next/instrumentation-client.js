import 'react-onoutside/find-dom-node';
