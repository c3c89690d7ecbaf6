// @vitest-environment node
import { GlobalRegistrator } from '@happy-dom/global-registrator';
import * as vitest from 'vitest';

GlobalRegistrator.register();
(await import('./cases')).defineCases(vitest);
