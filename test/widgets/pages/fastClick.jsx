import { FastClick } from 'fastclick';
import { Panel } from './panel';
import { offer } from './show';

// It stands down in a desktop browser, and these stand in for a phone's.
FastClick.notNeeded = () => false;
FastClick.attach(document.body);

offer({ Panel });
