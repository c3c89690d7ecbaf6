import * as vitest from 'vitest';
import { defineCases } from './cases';

defineCases(vitest);
