import { describeApps } from './suite.ts';

describeApps(1);
