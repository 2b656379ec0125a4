import { describeQuickApps } from './suite.ts';

describeQuickApps('angular');
