import { describeQuickApps } from './suite.ts';

describeQuickApps('vite');
