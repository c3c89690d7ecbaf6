import 'zone.js';
import { Panel } from './panel';
import { offer } from './show';

offer({ Panel });
